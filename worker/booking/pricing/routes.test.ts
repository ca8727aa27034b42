import { expect, test } from "vitest";
import { at, book, cancel, makeService } from "../../testing/bookings.ts";
import { bodyOf, call } from "../../testing/client.ts";
import { atDesk } from "../../testing/resources.ts";

test("the preview tells the same fee and refund before and after the cancellation", async () => {
  const price = { amountMinor: 1999, currency: "EUR" };
  const service = await makeService({ price, cancellationFees: [{ withinHours: 240, percent: 50 }] });
  const guest = await book(service, at(new Date(Date.now() + 5 * 86_400_000).toISOString().slice(0, 10), "10:00"));
  const preview = async () =>
    bodyOf(await call("GET", `/api/bookings/manage/${guest.reference}/cancellation-preview?token=${guest.token}`));
  bodyOf(await atDesk(guest, "payments", { amountMinor: 1999 }));
  const terms = { feeMinor: 999, refundMinor: 1000, dueMinor: 0, currency: "EUR" };
  expect(await preview()).toMatchObject({ allowed: true, ...terms });
  bodyOf(await cancel(guest, { expectedFeeMinor: 999 }));
  expect(await preview()).toMatchObject({ allowed: false, ...terms });
});

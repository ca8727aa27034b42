import { afterEach, expect, test, vi } from "vitest";
import { SENT } from "../../followers/delivery/channel.ts";
import { makeMember } from "../../plans/testing/members.ts";
import { at, book, detailOf, makeService, TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf } from "../../testing/client.ts";
import { emptyReadTables, healthWhen, mockMail, whileReadTablesFail } from "../../testing/ledger.ts";
import { caughtUp, dayNamed } from "../../testing/objects.ts";
import { atDesk } from "../../testing/resources.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

test("a parked message is shown until a retry delivers it", async () => {
  mockMail(async () => SENT).mockResolvedValueOnce({ isSent: false, isWorthRetrying: false, error: "refused" });
  const service = await makeService();
  const booking = await book(service, TEN);
  const home = await dayNamed(service, TUESDAY);
  await caughtUp(home);
  // So that the day is found for its trouble, not for being booked last.
  await emptyReadTables();
  const parked = [{ reference: booking.reference, notice: "booking_confirmed", attempts: 1 }];
  await healthWhen(({ homes }) =>
    expect(homes).toMatchObject([{ serviceName: "Sample", parkedDeliveries: 1, parked }]),
  );

  expect(bodyOf(await atDesk(booking, "retry-deliveries"))).toEqual({ retried: 1 });
  await caughtUp(home);
  expect((await detailOf(booking)).notifications.map(({ status }) => status)).toEqual(["parked", "sent"]);
  await healthWhen(({ homes }) => expect(homes.flatMap((each) => each.parked)).toEqual([]));
  expect(bodyOf(await atDesk(booking, "retry-deliveries"))).toEqual({ retried: 0 });
});

test("a subscription's parked message is named as such, and retried", async () => {
  mockMail(async () => SENT).mockResolvedValueOnce({ isSent: false, isWorthRetrying: false, error: "refused" });
  const { reference } = await makeMember();
  const subject = "subscription";
  await healthWhen(({ homes }) =>
    expect(homes).toContainEqual(expect.objectContaining({ subject, parkedDeliveries: 1 })),
  );
  const retry = async (body) => bodyOf(await asStaff("POST", "/ledger/retry-deliveries", body)).retried;
  expect([
    await retry({ subject: "customer", reference: "0".repeat(20) }),
    await retry({ subject, reference }),
  ]).toEqual([0, 1]);
  await healthWhen(({ homes }) => expect(homes.flatMap((each) => each.parked)).toEqual([]));
});

test("health answers while D1 fails, and shows the day that lags until it has caught up", async () => {
  const service = await makeService();
  const dayIn = ({ homes }) => homes.find((home) => home.service === service);
  await whileReadTablesFail(async () => {
    await book(service, TEN);
    const health = await healthWhen((answer) => expect(dayIn(answer).failing).toContain("projection"));
    expect(health.isDatabaseUp).toBe(false);
    expect(dayIn(health).unprojectedEvents).toBeGreaterThan(0);
    expect(dayIn(health).projectionLagMs).toBeGreaterThan(0);
  });
  const health = await healthWhen((answer) =>
    expect(dayIn(answer)).toMatchObject({ unprojectedEvents: 0, failing: [] }),
  );
  expect(health.isDatabaseUp).toBe(true);
});

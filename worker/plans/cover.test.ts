import { afterEach, expect, test, vi } from "vitest";
import { at, book, cancel, detailOf, move, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";
import { changeService } from "../testing/resources.ts";
import { becomes, pageOf, queue } from "../testing/waiting.ts";
import { administer, makeMember, spentBy } from "./testing/members.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const euros = (amountMinor) => ({ amountMinor, currency: "EUR" });
/** Every booking is inside the fee's window and the cutoff is long. */
const PRICED = { price: euros(5000), cancellationFees: [{ withinHours: 8000, percent: 100 }] };

const owes = (booking, owedMinor) =>
  eventually(async () => expect((await detailOf(booking)).booking.account.owedMinor).toBe(owedMinor));

test("a plan cancelled before it starts leaves its bookings at the ordinary price, free to cancel, and says so", async () => {
  const send = mockMail();
  vi.spyOn(Date, "now").mockReturnValue(Date.parse(at("2038-06-01", "12:00")));
  const member = await makeMember({ discount: { percent: 50 } }, PRICED, { startsOn: "2038-06-10" });
  const booking = await book(member.service, TEN, member.onPlan);
  expect((await pageOf(booking)).terms.feeMinor).toBe(2500);
  bodyOf(await call("POST", `/api/subscriptions/manage/${member.reference}/cancel`, { body: { token: member.token } }));
  await owes(booking, 5000);
  expect(await pageOf(booking)).toMatchObject({
    booking: { status: "confirmed", subscription: null, formerSubscription: { reference: member.reference } },
    terms: { feeMinor: 0, steps: [] },
  });
  expect(await spentBy(member)).toEqual({});
  expect(bodyOf(await cancel(booking)).booking.account.owedMinor).toBe(0);
  await allCaughtUp();
  expect(send.mock.calls.flat().map(({ subject }) => subject)).toContain("No longer on your plan: Sample");
  expect(await differences()).toEqual([]);
});

test("a pause takes only the bookings inside it, and its end or a move out of it gives them back", async () => {
  const member = await makeMember({ quota: null }, PRICED);
  const [inside, mover, after] = await Promise.all(
    [TEN, at(TUESDAY, "11:00"), at("2038-07-06", "10:00")].map((start) => book(member.service, start, member.onPlan)),
  );
  await administer(member, "suspend", { until: "2038-07-01" });
  await Promise.all([owes(inside, 5000), owes(mover, 5000), owes(after, 0)]);
  bodyOf(await move(mover, at("2038-07-06", "11:00")));
  await owes(mover, 0);
  await administer(member, "resume");
  await owes(inside, 0);
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("a booking gets its credit back only where one is left", async () => {
  const member = await makeMember({}, PRICED);
  const first = await book(member.service, TEN, member.onPlan);
  await administer(member, "suspend", { until: "2038-06-20" });
  await owes(first, 5000);
  await book(member.service, at("2038-06-22", "10:00"), member.onPlan);
  await administer(member, "resume");
  await owes(first, 5000);
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
});

test.each([
  ["approve", { requiresApproval: true }],
  ["resume", {}],
])("to %s a plan wakes its waiter", async (action, plan) => {
  const member = await makeMember(plan, { waitlist: true });
  if (action === "resume") await administer(member, "suspend", { until: "2038-07-01" });
  const holder = await book(member.service, TEN);
  const waiter = await queue(member.service, TEN, member.onPlan);
  bodyOf(await cancel(holder));
  await becomes(waiter, "waitlisted");
  await administer(member, action);
  await becomes(waiter, "held");
});

test("a plan sold in the afternoon covers that whole day of its zone, and ends at a midnight", async () => {
  vi.spyOn(Date, "now").mockReturnValue(Date.parse(at(TUESDAY, "10:30")));
  const member = await makeMember({ timezone: "Asia/Tokyo", termMonths: 1, autoRenew: false });
  const { subscription } = bodyOf(await asStaff("GET", `/subscriptions/${member.reference}`));
  expect([subscription.startsAt, subscription.endsAt]).toEqual([at("2038-06-14", "15:00"), at("2038-07-14", "15:00")]);
  const begun = { service: member.service, startsAt: TEN, name: "Sample Guest", ...member.onPlan };
  expect(outcomeOf(await asStaff("POST", "/bookings", begun))).toBe(201);
});

test.each([
  ["with a price", { price: { amountMinor: 3000, currency: "JPY" } }],
  ["without one", {}],
])("the fixed discount of a plan %s is not taken off another currency", async (_, plan) => {
  const member = await makeMember(
    { ...plan, discount: { amountMinor: 2000 } },
    { price: { amountMinor: 9000, currency: "JPY" } },
  );
  await changeService(member.service, { price: euros(6000) });
  expect((await tryBooking(member.service, TEN, member.onPlan)).body.errors).toMatchObject([
    { source: { pointer: "/subscription" } },
  ]);
});

import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { homeOf } from "../../domain/core/reference.ts";
import { serviceDay } from "../platform/stubs.ts";
import { at, book, cancel, detailOf, move, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";
import { changeService } from "../testing/resources.ts";
import { accept, becomes, pageOf, queue } from "../testing/waiting.ts";
import { administer, makeMember, spentBy } from "./testing/members.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const euros = (amountMinor) => ({ amountMinor, currency: "EUR" });
/** From a year before its start, a booking costs its whole price to cancel. */
const PRICED = { price: euros(5000), cancellationFees: [{ withinHours: 8000, percent: 100 }] };

const owes = (booking, owedMinor) =>
  eventually(async () => expect((await detailOf(booking)).booking.account.owedMinor).toBe(owedMinor));

const setClock = (date) => vi.spyOn(Date, "now").mockReturnValue(Date.parse(at(date, "12:00")));
const leave = async ({ reference, token }) =>
  bodyOf(await call("POST", `/api/subscriptions/manage/${reference}/cancel`, { body: { token } }));

test.each([
  ["staff", (member) => administer(member, "cancel"), 0],
  ["its subscriber", leave, 2500],
])(
  "a plan that %s cancel before it starts leaves the ordinary price, and no fee but that of their own doing",
  async (_, end, feeMinor) => {
    const send = mockMail();
    setClock("2038-06-01");
    const member = await makeMember(
      { discount: { percent: 50 } },
      { ...PRICED, changeCutoffMinutes: 30 * 24 * 60 },
      { startsOn: "2038-06-10" },
    );
    const booking = await book(member.service, TEN, member.onPlan);
    expect(await pageOf(booking)).toMatchObject({ canCancel: false, terms: { feeMinor: 2500 } });
    await end(member);
    await owes(booking, 5000);
    expect(await pageOf(booking)).toMatchObject({
      booking: { status: "confirmed", subscription: null, formerSubscription: { reference: member.reference } },
      terms: { feeMinor, steps: [] },
      canChange: false,
    });
    expect(await spentBy(member)).toEqual({});
    expect(bodyOf(await cancel(booking)).booking.account.owedMinor).toBe(feeMinor);
    await allCaughtUp();
    const told = send.mock.calls.flat().find(({ subject }) => subject === "No longer on your plan: Sample");
    expect(told.text.includes("cancel free")).toBe(feeMinor === 0);
    expect(await differences()).toEqual([]);
  },
);

test("a series is told once that it lost its cover, and gets it back with its terms as far as the credits go", async () => {
  const send = mockMail();
  const member = await makeMember({ quota: { bookings: 3, per: "total" }, discount: { percent: 50 } }, PRICED);
  const guest = { name: "Sample Guest", email: "series@example.com", consent: true, ...member.onPlan };
  const body = { ...guest, service: member.service, startsAt: TEN, repeat: { every: "week", count: 3 } };
  const dates = bodyOf(await call("POST", "/api/series", { body })).bookings.map(({ booking, manageToken: token }) => ({
    ...booking,
    token,
  }));
  await administer(member, "suspend", { until: "2038-07-01" });
  await Promise.all(dates.map((date) => owes(date, 5000)));
  await book(member.service, at("2038-07-06", "10:00"), member.onPlan);
  await administer(member, "resume");
  await eventually(async () => expect(await spentBy(member)).toEqual({ undefined: 3 }));
  await allCaughtUp();
  const fees = await Promise.all(
    dates.map(async (date) => (await pageOf(date)).terms.steps.map(({ feeMinor }) => feeMinor)),
  );
  expect(fees.sort()).toEqual([[], [2500], [2500]]);
  const mail = send.mock.calls.flat().filter(({ recipient }) => recipient === guest.email);
  expect(mail.map(({ subject, text }) => [subject, /(\d) dates/.exec(text)[1]]).sort()).toEqual([
    ["Back on your plan: Sample", "2"],
    ["Confirmed: Sample", "3"],
    ["No longer on your plan: Sample", "3"],
  ]);
  expect(await differences()).toEqual([]);
});

test("a waiter whose plan has ended is offered the place at the ordinary price", async () => {
  const member = await makeMember({}, { ...PRICED, waitlist: true });
  const holder = await book(member.service, TEN);
  const waiter = await queue(member.service, TEN, member.onPlan);
  await administer(member, "cancel", { immediately: true });
  bodyOf(await cancel(holder));
  await becomes(waiter, "held");
  expect(bodyOf(await accept(waiter)).booking).toMatchObject({ subscription: null, account: { owedMinor: 5000 } });
  await allCaughtUp();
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
  const again = {
    ...plan,
    name: "Renamed",
    timezone: "UTC",
    services: [member.service],
    discount: { amountMinor: 2000 },
  };
  expect(outcomeOf(await asStaff("PUT", `/plans/${member.service}`, again))).toBe("invalid_input");
  expect((await tryBooking(member.service, TEN, member.onPlan)).body.errors).toMatchObject([
    { source: { pointer: "/subscription" } },
  ]);
});

test("a fixed discount stays in the first currency that its service was priced in, whatever the plan becomes", async () => {
  const member = await makeMember({ quota: null, discount: { amountMinor: 2000 } });
  await changeService(member.service, { price: { amountMinor: 9000, currency: "JPY" } });
  await owes(await book(member.service, TEN, member.onPlan), 7000);
  await changeService(member.service, { price: euros(6000) });
  const tryAgain = async () => outcomeOf(await tryBooking(member.service, at(TUESDAY, "12:00"), member.onPlan));
  expect(await tryAgain()).toBe("invalid_input");
  const inEuros = { name: "Sample plan", timezone: "UTC", services: [member.service], discount: { amountMinor: 1000 } };
  bodyOf(await asStaff("PUT", `/plans/${member.service}`, inEuros));
  expect(await tryAgain()).toBe("invalid_input");
});

test("the credit of a date that kept its cover is not taken for a free one by another date of its series", async () => {
  const member = await makeMember({ quota: { bookings: 2, per: "total" } }, PRICED);
  const guest = { name: "Sample Guest", email: "series@example.com", consent: true, ...member.onPlan };
  const body = { ...guest, service: member.service, startsAt: TEN, repeat: { every: "week", count: 2 } };
  const [first, second] = bodyOf(await call("POST", "/api/series", { body })).bookings.map(({ booking }) => booking);
  await administer(member, "suspend", { until: "2038-06-16" });
  await owes(first, 5000);
  await book(member.service, at("2038-07-06", "10:00"), member.onPlan);
  await administer(member, "resume");
  await serviceDay(env, homeOf(second.reference)).reviewCredit(second.reference);
  await owes(first, 5000);
  expect(await spentBy(member)).toEqual({ undefined: 2 });
});

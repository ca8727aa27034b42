import { afterEach, expect, test, vi } from "vitest";
import { ClaimBook } from "../ledger/claims/claim-book.ts";
import { Keeper } from "../ledger/claims/keeper.ts";
import { at, book, cancel, freeStarts, move, TUESDAY, tryBooking, WEDNESDAY } from "../testing/bookings.ts";
import { bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually, holdCall } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { accept, becomes, hold, queue, skipSeconds, statusOf } from "../testing/waiting.ts";
import { administer, makeMember, spentBy, statementOf } from "./testing/members.ts";

afterEach(() => vi.restoreAllMocks());

const [TEN, NOON, NEXT_DAY] = [at(TUESDAY, "10:00"), at(TUESDAY, "12:00"), at(WEDNESDAY, "10:00")];
const JULY = at("2038-07-06", "10:00");

const attempt = async ({ service, onPlan }, startsAt, fields) =>
  outcomeOf(await tryBooking(service, startsAt, { ...onPlan, ...fields }));

const isCreditClaim = (_, demand) => demand.keeper.startsWith("subscription/");

/** Twenty days, all of which have seen a free credit before any asks for it. */
async function race() {
  const member = await makeMember({ quota: { bookings: 3, per: "month" } });
  const { claim } = Keeper.prototype;
  const asking = new Set();
  vi.spyOn(Keeper.prototype, "claim").mockImplementation(async function (ticket, demand) {
    asking.add(ticket.reference);
    while (asking.size < 20) await scheduler.wait(10);
    return claim.call(this, ticket, demand);
  });
  const starts = Array.from({ length: 20 }, (_, index) => at(`2038-06-${10 + index}`, "10:00"));
  // A busy machine may answer "try again", which a client does with its key.
  const pursue = async (startsAt) => {
    const outcome = await attempt(member, startsAt, { key: startsAt });
    return outcome === "unavailable" ? pursue(startsAt) : outcome;
  };
  return { member, starts, outcomes: await Promise.all(starts.map(pursue)) };
}

test("of twenty bookings racing for three credits, three win, and the others leave their slots free", async () => {
  const { member, starts, outcomes } = await race();
  expect(outcomes.toSorted()).toEqual([...Array(3).fill(201), ...Array(17).fill("quota_exhausted")]);
  expect(await spentBy(member)).toEqual({ "2038-06": 3 });
  const lost = starts[outcomes.indexOf("quota_exhausted")];
  expect(outcomeOf(await tryBooking(member.service, lost))).toBe(201);
});

test("control: without the subscription's own check, the race overspends", async () => {
  vi.spyOn(ClaimBook.prototype, "take").mockImplementation(function (ticket, demand) {
    this.put(ticket, demand);
    return true;
  });
  expect((await race()).outcomes.filter((outcome) => outcome === 201).length).toBeGreaterThan(3);
});

test("a booking refused for its slot, or for its token, spends nothing", async () => {
  const member = await makeMember();
  await book(member.service, TEN);
  expect(await attempt(member, TEN)).toBe("slot_unavailable");
  const other = await makeMember();
  expect(await attempt(member, NOON, { subscription: { reference: member.reference, token: other.token } })).toBe(
    "not_found",
  );
  expect(await attempt(member, NOON, other.onPlan)).toBe("invalid_input");
  expect([await spentBy(member), await spentBy(other)]).toEqual([{}, {}]);
  expect(await attempt(member, NOON)).toBe(201);
});

test("a cancellation in time, or by staff, returns the credit; a late one frees only the slot", async () => {
  const member = await makeMember({ creditReturnHours: 24 });
  bodyOf(await cancel(await book(member.service, TEN, member.onPlan)));
  skipSeconds((Date.parse(TEN) - Date.now()) / 1000 - 23 * 3600);
  bodyOf(await atDesk(await book(member.service, TEN, member.onPlan), "cancel"));
  bodyOf(await cancel(await book(member.service, TEN, member.onPlan)));
  expect(await attempt(member, NEXT_DAY)).toBe("quota_exhausted");
  expect(outcomeOf(await tryBooking(member.service, TEN))).toBe(201);
});

test("the preview says whether the credit is lost, before and after the cancellation", async () => {
  const member = await makeMember({ creditReturnHours: 24 });
  const [onPlan, paying] = [await book(member.service, TEN, member.onPlan), await book(member.service, NOON)];
  const loses = async ({ reference, token }) =>
    bodyOf(await call("GET", `/api/bookings/manage/${reference}/cancellation-preview?token=${token}`)).losesCredit;
  expect(await loses(onPlan)).toBe(false);
  skipSeconds((Date.parse(TEN) - Date.now()) / 1000 - 3600 * 12);
  expect([await loses(onPlan), await loses(paying)]).toEqual([true, false]);
  bodyOf(await cancel(onPlan));
  expect([await loses(onPlan), await spentBy(member)]).toEqual([true, { "2038-06": 1 }]);
});

test("a move keeps its credit within a period, and needs one in another", async () => {
  const member = await makeMember();
  const booking = await book(member.service, TEN, member.onPlan);
  bodyOf(await move(booking, NEXT_DAY));
  const inJuly = await book(member.service, at("2038-07-20", "10:00"), member.onPlan);
  expect(outcomeOf(await move(booking, JULY))).toBe("quota_exhausted");
  expect(await spentBy(member)).toEqual({ "2038-06": 1, "2038-07": 1 });
  bodyOf(await cancel(inJuly));
  bodyOf(await move(booking, JULY));
  expect(await spentBy(member)).toEqual({ "2038-07": 1 });
});

test("a quota of minutes follows a booking's length, and the discount its price", async () => {
  const member = await makeMember(
    { quota: { minutes: 90, per: "month" }, discount: { percent: 25 } },
    { duration: { default: 60, min: 60, max: 120, step: 30 }, price: { amountMinor: 2000, currency: "EUR" } },
  );
  const booking = await book(member.service, TEN, member.onPlan);
  expect(booking.price).toMatchObject({ totalMinor: 1500, discountMinor: 500 });
  expect(outcomeOf(await move(booking, TEN, { durationMinutes: 120 }))).toBe("quota_exhausted");
  bodyOf(await move(booking, TEN, { durationMinutes: 90 }));
  expect(await spentBy(member)).toEqual({ "2038-06": 90 });
});

test("a series gets a credit for every date, or nothing", async () => {
  const member = await makeMember({ quota: { bookings: 2, per: "month" } }, { offersSeries: true });
  const series = async (startsAt) => {
    const guest = { name: "Sample Guest", email: "guest@example.com", consent: true, ...member.onPlan };
    const body = { service: member.service, startsAt, repeat: { every: "week", count: 3 }, ...guest };
    return outcomeOf(await call("POST", "/api/series", { body }));
  };
  expect(await series(TEN)).toBe("quota_exhausted");
  expect(await spentBy(member)).toEqual({});
  expect(await series(at("2038-06-22", "10:00"))).toBe(201);
  expect(await spentBy(member)).toEqual({ "2038-06": 2, "2038-07": 1 });
});

test("a hold spends its credit when submitted, and outlives a refusal", async () => {
  const member = await makeMember();
  const [first, second] = [await hold(member.service, TEN), await hold(member.service, NOON)];
  const submit = ({ startsAt, reference, token }) => attempt(member, startsAt, { hold: { reference, token } });
  expect([await submit(first), await submit(second)]).toEqual([201, "quota_exhausted"]);
  expect(await statusOf(second)).toBe("held");
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
});

test("a waiter spends the credit with the offer", async () => {
  const member = await makeMember({}, { waitlist: true });
  const booking = await book(member.service, TEN);
  const waiter = await queue(member.service, TEN, member.onPlan);
  expect(await spentBy(member)).toEqual({});
  bodyOf(await cancel(booking));
  await becomes(waiter, "held");
  bodyOf(await accept(waiter));
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
});

test("a waiter who has run out of credits does not hold up the line", async () => {
  const member = await makeMember({}, { waitlist: true });
  const booking = await book(member.service, TEN);
  await queue(member.service, TEN, member.onPlan);
  const behind = await queue(member.service, TEN, { email: "behind@example.com" });
  await book(member.service, NEXT_DAY, member.onPlan);
  bodyOf(await cancel(booking));
  expect(outcomeOf(await tryBooking(member.service, TEN))).toBe("slot_unavailable");
  expect(await statusOf(behind)).toBe("held");
});

test("a subscription pays for nothing while requested, suspended or ended, and shows what that touches", async () => {
  const member = await makeMember({ quota: null, requiresApproval: true });
  expect(await attempt(member, TEN)).toBe("quota_exhausted");
  await administer(member, "approve");
  expect(await attempt(member, TEN)).toBe(201);
  await administer(member, "suspend", { until: WEDNESDAY });
  expect([await attempt(member, NOON), await attempt(member, NEXT_DAY)]).toEqual(["quota_exhausted", 201]);
  await eventually(async () =>
    expect((await statementOf(member)).bookings.map(({ isCovered }) => isCovered)).toEqual([false, true]),
  );
  await administer(member, "resume");
  await administer(member, "cancel");
  expect(await attempt(member, NOON)).toBe("quota_exhausted");
  await administer(member, "revoke");
  expect(await attempt(member, NOON)).toBe(201);
  expect((await administer(member, "cancel", { immediately: true })).status).toBe("expired");
  expect(await attempt(member, JULY)).toBe("quota_exhausted");
});

test("a suspension that overtakes a booking on its way refuses it", async () => {
  const member = await makeMember();
  const barrier = holdCall(Keeper.prototype, "claim", "before", isCreditClaim);
  const outcome = attempt(member, TEN);
  await barrier.reached();
  await administer(member, "suspend", { until: WEDNESDAY });
  barrier.open();
  expect(await outcome).toBe("quota_exhausted");
  await eventually(async () => expect(await freeStarts(member.service, TUESDAY)).toContain(TEN));
});

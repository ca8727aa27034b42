import { afterEach, expect, test, vi } from "vitest";
import { customerOf, tryOn } from "../../customers/testing/customers.ts";
import { ClaimBook } from "../../ledger/claims/claim-book.ts";
import { book, cancel, daily, freeStarts, move, TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences } from "../../testing/ledger.ts";
import { atDesk } from "../../testing/resources.ts";
import { bookVisit, makeSalon, onTuesday, partsIn, tryDeskVisit, visitOf, visitSlots } from "../../testing/visits.ts";

afterEach(() => vi.restoreAllMocks());

const ALL = { scope: "all" };
const each = async (part, field) => (await visitOf(part)).bookings.map((booking) => booking[field]);
const startsOf = async (part) => (await each(part, "startsAt")).map((instant) => instant.slice(11, 16));
const undo = async (answer) => {
  const { booking } = bodyOf(answer);
  bodyOf(await atDesk(booking, "undo", { revision: booking.revision }));
};

/** The start of a quarter of an hour, so many of them from now. */
const quartersAhead = (count) => new Date((Math.floor(Date.now() / 900_000) + count) * 900_000).toISOString();
const ROUND_THE_CLOCK = { rules: daily({ start: "00:00", end: "24:00", intervalMinutes: 15 }) };

async function bookSoon(quarters, settings = {}) {
  const both = { ...ROUND_THE_CLOCK, ...settings };
  const { services } = await makeSalon({ cut: both, colour: both });
  return partsIn(await tryDeskVisit(services, quartersAhead(quarters), { offGrid: true }));
}

test("a visit moves whole, also over its own parts, from any part's link", async () => {
  const { services } = await makeSalon();
  const [cut, colour] = await bookVisit(services, onTuesday("09:00"));
  const offered = await visitSlots(services, `&reference=${cut.reference}&token=${cut.token}`);
  expect(offered[1].startsAt).toBe(onTuesday("09:30"));
  expect(bodyOf(await move(colour, onTuesday("09:30"), ALL)).booking.reference).toBe(colour.reference);
  expect(await startsOf(cut)).toEqual(["09:30", "10:00"]);
  expect((await freeStarts(services[0], TUESDAY)).slice(0, 2)).toEqual([onTuesday("09:00"), onTuesday("11:00")]);
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("control: a keeper that counted the other parts' old claims would refuse that move", async () => {
  const { services } = await makeSalon();
  const [cut] = await bookVisit(services, onTuesday("09:00"));
  vi.spyOn(ClaimBook.prototype, "usageBeside").mockImplementation(function ({ reference }) {
    return this.usage(reference);
  });
  expect((await move(cut, onTuesday("09:30"), ALL)).status).toBe(503);
  expect(await startsOf(cut)).toEqual(["09:00", "09:30"]);
});

test("a move that one part cannot make leaves every part where it was", async () => {
  const { services } = await makeSalon();
  const [cut] = await bookVisit(services, onTuesday("09:00"));
  await book(services[0], onTuesday("14:00"));
  expect(outcomeOf(await move(cut, onTuesday("13:00"), ALL))).toBe("slot_unavailable");
  expect(await startsOf(cut)).toEqual(["09:00", "09:30"]);
  expect(await freeStarts(services[0], TUESDAY)).toContain(onTuesday("13:00"));
});

test("a move keeps its people, unless another is named", async () => {
  const { services, staff } = await makeSalon({ people: 2 });
  const [cut] = await bookVisit(
    services.map((service, index) => ({ service, staff: staff[index] })),
    onTuesday("09:00"),
  );
  bodyOf(await move(cut, onTuesday("13:00"), ALL));
  expect(await each(cut, "staff")).toEqual(staff);
  bodyOf(await move(cut, onTuesday("13:00"), { ...ALL, staff: staff[1] }));
  expect(await each(cut, "staff")).toEqual([staff[1], staff[1]]);
});

test("staff lengthen one part, the next gives way, and one undo puts both back", async () => {
  const { services } = await makeSalon();
  const [cut] = await bookVisit(services, onTuesday("09:00"));
  const parts = [{ reference: cut.reference, durationMinutes: 50 }];
  const answer = await atDesk(cut, "reschedule", { startsAt: cut.startsAt, ...ALL, offGrid: true, parts });
  expect(await startsOf(cut)).toEqual(["09:00", "09:50"]);
  await undo(answer);
  expect([await startsOf(cut), await each(cut, "durationMinutes")]).toEqual([
    ["09:00", "09:30"],
    [30, 60],
  ]);
});

test("the answer to a move is about a part that changed, so that its revision undoes that move", async () => {
  const { services } = await makeSalon();
  const [cut, colour] = await bookVisit(services, onTuesday("09:00"));
  bodyOf(await atDesk(cut, "payments", { amountMinor: 3000 }));
  const parts = [{ reference: colour.reference, durationMinutes: 90 }];
  await undo(await atDesk(cut, "reschedule", { startsAt: cut.startsAt, ...ALL, offGrid: true, parts }));
  expect([await each(cut, "durationMinutes"), (await visitOf(cut)).account.paidMinor]).toEqual([[30, 60], 3000]);
});

test("a customer's limit lets one part move to where another was", async () => {
  const { services } = await makeSalon({ colour: { customerLimit: { bookings: 1, per: "session" } } });
  const [first] = await bookVisit([services[1], services[1]], onTuesday("09:00"), { email: "twice@example.com" });
  bodyOf(await move(first, onTuesday("10:00"), ALL));
  expect(await startsOf(first)).toEqual(["10:00", "11:00"]);
});

function makeBufferedSalon() {
  const rules = daily({ intervalMinutes: 15, bufferBeforeMinutes: 15, bufferAfterMinutes: 15 });
  return makeSalon({ people: 2, cut: { rules }, colour: { rules } });
}

test.each([
  ["the last part is lengthened", [0, 1], 1, 75, "one"],
  ["the first part is shortened", [0, 1], 0, 20, "one"],
  ["a repeated service is lengthened", [0, 0], 1, 45, "one"],
  ["the later parts are laid anew", [0, 1, 0], 1, 75, "following"],
])("a visit's own buffers are not in the way when %s", async (_, order, index, durationMinutes, scope) => {
  const { services } = await makeBufferedSalon();
  const parts = await bookVisit(
    order.map((at) => services[at]),
    onTuesday("10:00"),
  );
  const { reference, service, startsAt, staff } = parts[index];
  const query = `service=${service}&booking=${reference}&startsAt=${startsAt}&durationMinutes=${durationMinutes}`;
  if (scope === "one")
    expect(bodyOf(await asStaff("GET", `/fits?date=${TUESDAY}&${query}`)).fits.map((fit) => fit.staff)).toContain(
      staff,
    );
  const answer = await atDesk(parts[index], "reschedule", { startsAt, durationMinutes, offGrid: true, scope });
  expect(bodyOf(answer).booking).toMatchObject({ durationMinutes, staff });
  await undo(answer);
  expect(await each(parts[0], "endsAt")).toEqual(parts.map(({ endsAt }) => endsAt));
});

test("one part alone still cannot grow into the next", async () => {
  const { services } = await makeBufferedSalon();
  const [cut] = await bookVisit(services, onTuesday("10:00"));
  const longer = { startsAt: cut.startsAt, durationMinutes: 35, staff: cut.staff, offGrid: true };
  const { body } = await atDesk(cut, "reschedule", longer);
  expect(body.errors[0].meta.reason).toBe("person_taken");
});

test.each([0, 1])("part %i can be given to the person of the part beside it, and taken back", async (index) => {
  const { services, staff } = await makeBufferedSalon();
  const items = services.map((service, at) => ({ service, staff: staff[at] }));
  const [part, other] = [(await bookVisit(items, onTuesday("10:00")))[index], staff[1 - index]];
  expect(bodyOf(await asStaff("GET", `/bookings/${part.reference}/stand-ins`)).people).toMatchObject([{ slug: other }]);
  const answer = await atDesk(part, "reassign", { staff: other });
  expect([await each(part, "staff"), await startsOf(part)]).toEqual([
    [other, other],
    ["10:00", "10:30"],
  ]);
  await undo(answer);
  expect(await each(part, "staff")).toEqual(staff);
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("without a scope one part goes alone, and its link still moves and cancels the rest", async () => {
  const { services } = await makeSalon();
  const [cut, colour] = await bookVisit([...services, services[0]], onTuesday("09:00"));
  bodyOf(await cancel(cut));
  expect(bodyOf(await move(cut, onTuesday("13:00"), ALL)).booking.reference).toBe(colour.reference);
  expect(await startsOf(cut)).toEqual(["09:00", "13:00", "14:00"]);
  bodyOf(await cancel(cut, ALL));
  expect(await each(cut, "status")).toEqual(["cancelled", "cancelled", "cancelled"]);
  expect(outcomeOf(await cancel(cut, ALL))).toBe("invalid_transition");
});

test("one part's cutoff binds the whole", async () => {
  const [cut, colour] = await bookSoon(8, { changeCutoffMinutes: 125 });
  const path = `/api/bookings/manage/${colour.reference}/cancellation-preview?scope=all&token=${colour.token}`;
  expect(bodyOf(await call("GET", path)).allowed).toBe(false);
  expect(outcomeOf(await cancel(colour, ALL))).toBe("change_cutoff_passed");
  expect(outcomeOf(await move(colour, quartersAhead(200), ALL))).toBe("change_cutoff_passed");
  expect(await each(cut, "status")).toEqual(["confirmed", "confirmed"]);
});

test("the fee that a guest is shown, and agrees to, is that of all parts", async () => {
  const [cut] = await bookSoon(8, { cancellationFees: [{ withinHours: 24, percent: 50 }] });
  const path = `/api/bookings/manage/${cut.reference}/cancellation-preview?scope=all&token=${cut.token}`;
  expect(bodyOf(await call("GET", path)).feeMinor).toBe(5000);
  expect(outcomeOf(await cancel(cut, { ...ALL, expectedFeeMinor: 4999 }))).toBe("price_changed");
  bodyOf(await cancel(cut, { ...ALL, expectedFeeMinor: 5000 }));
  expect((await visitOf(cut)).account.owedMinor).toBe(5000);
});

test.each(["cancel", "move"])("a closure over one part lets the guest %s the whole visit free", async (action) => {
  const terms = { cancellationFees: [{ withinHours: 24, percent: 50 }], changeCutoffMinutes: 600 };
  const [cut, colour] = await bookSoon(8, terms);
  const read = async () => bodyOf(await call("GET", `/api/bookings/manage/${colour.reference}?token=${colour.token}`));
  expect(await read()).toMatchObject({ canCancel: false, terms: { feeMinor: 3500 } });
  bodyOf(await asStaff("POST", "/blackouts", { service: cut.service, startsAt: cut.startsAt, endsAt: cut.endsAt }));
  expect(await read()).toMatchObject({ canCancel: true, canChange: true, terms: { feeMinor: 0 } });
  const path = `/api/bookings/manage/${cut.reference}/cancellation-preview?scope=all&token=${cut.token}`;
  expect(bodyOf(await call("GET", path))).toMatchObject({ allowed: true, feeMinor: 0 });
  if (action === "move") bodyOf(await move(cut, quartersAhead(400), ALL));
  bodyOf(await cancel(cut, { ...ALL, expectedFeeMinor: 0 }));
  expect((await visitOf(cut)).account.owedMinor).toBe(0);
});

test("cancelling what a customer has coming spares the part that has begun", async () => {
  const { services } = await makeSalon({ cut: ROUND_THE_CLOCK, colour: ROUND_THE_CLOCK });
  const fields = { offGrid: true, email: "leaving@example.com" };
  const [cut] = partsIn(await tryDeskVisit([...services, services[0]], quartersAhead(0), fields));
  await allCaughtUp();
  expect(bodyOf(await tryOn(await customerOf(cut), "cancel-bookings", {})).cancelled).toHaveLength(2);
  expect(await each(cut, "status")).toEqual(["confirmed", "cancelled", "cancelled"]);
  expect((await visitOf(cut)).account.owedMinor).toBe(3000);
});

test("a cancelled visit comes back whole or not at all", async () => {
  const { services } = await makeSalon();
  const [cut] = await bookVisit(services, onTuesday("09:00"));
  await undo(await atDesk(cut, "cancel", ALL));
  expect(await each(cut, "status")).toEqual(["confirmed", "confirmed"]);
  bodyOf(await atDesk(cut, "cancel", ALL));
  const other = await book(services[0], onTuesday("10:00"));
  expect(outcomeOf(await atDesk(cut, "reinstate", ALL))).toBe("slot_unavailable");
  expect(await each(cut, "status")).toEqual(["cancelled", "cancelled"]);
  bodyOf(await cancel(other));
  bodyOf(await atDesk(cut, "reinstate", ALL));
  expect(await each(cut, "status")).toEqual(["confirmed", "confirmed"]);
});

test("one bill takes one discount, one payment and one tip, and each is undone as one", async () => {
  const { services } = await makeSalon();
  const [cut] = await bookVisit(services, onTuesday("09:00"));
  const accounts = async (field) => (await each(cut, "account")).map((account) => account[field]);
  bodyOf(await atDesk(cut, "adjustments", { amountMinor: -1001, reason: "Regular", ...ALL }));
  expect(await accounts("owedMinor")).toEqual([2700, 6299]);
  const pay = () => atDesk(cut, "payments", { amountMinor: 8999, tipMinor: 1000, method: "card", ...ALL });
  await undo(await pay());
  expect(await accounts("paidMinor")).toEqual([0, 0]);
  bodyOf(await pay());
  expect([await accounts("balanceMinor"), await accounts("tipsMinor")]).toEqual([
    [0, 0],
    [300, 700],
  ]);
  expect(outcomeOf(await atDesk(cut, "refunds", { amountMinor: 9000, ...ALL }))).toBe("invalid_input");
  bodyOf(await atDesk(cut, "refunds", { amountMinor: 3000, ...ALL }));
  expect((await visitOf(cut)).account.lines.map(({ kind, name, amountMinor }) => [name ?? kind, amountMinor])).toEqual([
    ["Cut", 3000],
    ["Colour", 7000],
    ["adjustment", -1001],
    ["payment", 8999],
    ["refund", -3000],
    ["tip", 1000],
  ]);
});

test("the guest checks in once, and stays away once, though later parts have not begun", async () => {
  const [cut, colour] = await bookSoon(0);
  bodyOf(await atDesk(colour, "check-in"));
  expect(await each(cut, "checkedInAt")).not.toContain(null);
  bodyOf(await atDesk(cut, "undo-check-in"));
  bodyOf(await atDesk(cut, "no-show", ALL));
  expect(await each(cut, "isNoShow")).toEqual([true, true]);
  const [later] = await bookSoon(4);
  expect(outcomeOf(await atDesk(later, "no-show", ALL))).toBe("invalid_transition");
});

test("handing one part to someone else hands over the visit, and ends every old link", async () => {
  const { services } = await makeSalon();
  const parts = await bookVisit(services, onTuesday("09:00"));
  bodyOf(await atDesk(parts[1], "details", { name: "Other Sample", email: "other@example.com" }));
  expect(await each(parts[0], "email")).toEqual(["other@example.com", "other@example.com"]);
  for (const { reference, token } of parts)
    expect((await call("GET", `/api/bookings/manage/${reference}/visit?token=${token}`)).status).toBe(404);
});

test("a move that needs confirming again makes the whole a request", async () => {
  const { services } = await makeSalon({ colour: { reconfirmOnMove: true } });
  const [cut] = await bookVisit(services, onTuesday("09:00"));
  bodyOf(await move(cut, onTuesday("13:00"), ALL));
  expect(await each(cut, "status")).toEqual(["pending", "pending"]);
});

test("a visit that the desk made by a slip is undone whole", async () => {
  const { services } = await makeSalon();
  const [cut] = partsIn(await tryDeskVisit(services, onTuesday("09:00")));
  bodyOf(await asStaff("POST", `/bookings/${cut.reference}/undo`, { revision: cut.revision }));
  expect(await each(cut, "status")).toEqual(["cancelled", "cancelled"]);
});

// Last, since it leaves a claim behind.
test("verify finds nothing oversold while one part's new claim lies on another's old one", async () => {
  const { services } = await makeSalon();
  const [cut, colour] = await bookVisit(services, onTuesday("09:00"));
  const drop = ClaimBook.prototype.drop;
  vi.spyOn(ClaimBook.prototype, "drop").mockImplementation(function (ticket) {
    if (ticket.reference !== colour.reference) drop.call(this, ticket);
  });
  bodyOf(await move(cut, onTuesday("09:30"), ALL));
  await allCaughtUp();
  expect(new Set((await differences()).map(({ kind }) => kind))).toEqual(new Set(["claim_leaked"]));
});

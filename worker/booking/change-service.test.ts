import { afterEach, describe, expect, test } from "vitest";
import { restoreAfresh } from "../operations/backup/testing/records.ts";
import { makeMember, spentBy } from "../plans/testing/members.ts";
import {
  at,
  book,
  cancel,
  change,
  daily,
  detailOf,
  freeStarts,
  makeService,
  move,
  THURSDAY,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";
import { atDesk, changeService, makePeople, makeRoom } from "../testing/resources.ts";

const [TEN, TWO] = [at(TUESDAY, "10:00"), at(TUESDAY, "14:00")];
const euros = (amountMinor) => ({ price: { amountMinor, currency: "EUR", per: "booking" } });
const ALWAYS_HOURS = 8760;

const deskMove = (booking, fields) => atDesk(booking, "reschedule", { startsAt: booking.startsAt, ...fields });
const moved = async (booking, fields) => bodyOf(await deskMove(booking, fields)).booking;
const pointerOf = (answer) => [outcomeOf(answer), answer.body.errors[0].source?.pointer];
const listed = async (service) =>
  bodyOf(await asStaff("GET", `/bookings?service=${service}`)).bookings.map(({ reference }) => reference);
const deskBook = (service, startsAt, fields) =>
  asStaff("POST", "/bookings", { service, startsAt, name: "Sample Caller", ...fields });
const inMinutes = (minutes) => new Date(Math.floor(Date.now() / 60_000 + minutes) * 60_000).toISOString();

afterEach(async () => {
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

describe("a change of person", () => {
  test("goes to that person or nowhere, and ends the guest's choice", async () => {
    const staff = await makePeople(3);
    const service = await makeService({ staff });
    const mine = await book(service, TEN, { staff: staff[0] });
    await book(service, TWO, { staff: staff[1] });
    expect(pointerOf(await deskMove(mine, { startsAt: TWO, staff: staff[1] }))).toEqual(["slot_unavailable", "/staff"]);
    expect(pointerOf(await deskMove(mine, { staff: "stranger" }))).toEqual(["invalid_input", "/staff"]);
    expect(await moved(mine, { staff: staff[0] })).toMatchObject({ updatedAt: mine.updatedAt });

    expect(await moved(mine, { startsAt: TWO, staff: staff[2] })).toMatchObject({ startsAt: TWO, staff: staff[2] });
    expect(bodyOf(await move(mine, TEN)).booking.staff).toBe(staff[2]);
  });

  test("is a guest's to make too, but not a change of service or a time off the grid", async () => {
    const staff = await makePeople(2);
    const [service, other] = [await makeService({ staff }), await makeService({ staff })];
    const mine = await book(service, TEN, { staff: staff[0] });
    const { booking } = bodyOf(await move(mine, TWO, { staff: staff[1], service: other }));
    expect(booking).toMatchObject({ service, staff: staff[1] });
    expect(outcomeOf(await move(mine, at(TUESDAY, "10:10"), { offGrid: true }))).toBe("slot_unavailable");
  });
});

describe("a change of service", () => {
  test("takes the new service's capacity, room, length and zone, and every later command follows it", async () => {
    const room = await makeRoom();
    const old = await makeService();
    const settings = { duration: { default: 120 }, timezone: "Europe/Berlin", resources: [room] };
    const next = await makeService({ ...settings, rules: daily({ end: "20:00", intervalMinutes: 60 }) });
    const mine = await book(old, TEN);
    expect(await moved(mine, { service: next })).toMatchObject({
      reference: mine.reference,
      service: next,
      durationMinutes: 120,
      serviceTimezone: "Europe/Berlin",
    });
    expect(await freeStarts(old, TUESDAY)).toContain(TEN);
    expect(outcomeOf(await tryBooking(await makeService({ resources: [room] }), TEN))).toBe("slot_unavailable");
    await eventually(async () => expect([await listed(old), await listed(next)]).toEqual([[], [mine.reference]]));
    const { service, events } = await detailOf(mine);
    expect(service.slug).toBe(next);
    expect(events.findLast(({ type }) => type === "rescheduled").data).toMatchObject({ previousService: old });

    // Only the new service opens at seven in UTC.
    bodyOf(await move(mine, at(WEDNESDAY, "07:00")));
    expect(await freeStarts(next, TUESDAY)).toContain(TEN);
    bodyOf(await cancel(mine));
    expect(await freeStarts(next, WEDNESDAY)).toContain(at(WEDNESDAY, "07:00"));
  });

  test("that is refused leaves the booking where it was", async () => {
    const [old, full, pairs] = [
      await makeService(),
      await makeService(),
      await makeService({ attendees: { min: 2, max: 2 } }),
    ];
    const mine = await book(old, TEN);
    await book(full, TEN);
    expect(outcomeOf(await deskMove(mine, { service: full }))).toBe("slot_unavailable");
    expect(pointerOf(await deskMove(mine, { service: pairs }))).toEqual(["invalid_input", "/service"]);
    expect(outcomeOf(await deskMove(mine, { service: "unknown" }))).toBe("not_found");
    expect(await freeStarts(old, TUESDAY)).not.toContain(TEN);
  });

  test("offers the place that it leaves to the line", async () => {
    const [old, next] = [await makeService({ waitlist: true }), await makeService()];
    const mine = await book(old, TEN);
    const body = { service: old, startsAt: TEN, name: "Sample Waiter", email: "waiter@example.com", consent: true };
    const waiter = bodyOf(await call("POST", "/api/waitlist", { body })).booking;
    await moved(mine, { service: next });
    await eventually(async () => expect((await detailOf(waiter)).booking.status).toBe("held"));
  });

  test("brings its price, keeps the add-ons that it offers too, and keeps discounts and payments", async () => {
    const addOn = (key, amountMinor) => ({ key, name: key, amountMinor, maxQuantity: 2 });
    const old = await makeService({ ...euros(3000), addOns: [addOn("wash", 500), addOn("wax", 200)] });
    const next = await makeService({ ...euros(6000), addOns: [addOn("wash", 700)] });
    const addOns = ["wash", "wax"].map((key) => ({ key, quantity: 1 }));
    const mine = await book(old, TEN, { addOns });
    bodyOf(await atDesk(mine, "adjustments", { amountMinor: -300, reason: "Regular" }));
    bodyOf(await atDesk(mine, "payments", { amountMinor: 1000, method: "cash" }));
    expect((await moved(mine, { service: next })).account).toMatchObject({ owedMinor: 6400, paidMinor: 1000 });

    const yen = await makeService({ price: { amountMinor: 6000, currency: "JPY", per: "booking" } });
    expect(pointerOf(await deskMove(mine, { service: yen }))).toEqual(["invalid_input", "/service"]);
    const free = await moved(mine, { service: await makeService() });
    expect(free.account).toMatchObject({ owedMinor: 0, balanceMinor: -1000 });
    expect((await moved(await book(old, TWO), { service: yen })).price).toMatchObject({ currency: "JPY" });
  });

  test("keeps a fee that was due, and brings on no higher one", async () => {
    const under = (percent, amountMinor) =>
      makeService({
        ...euros(amountMinor),
        cancellationFees: [{ withinHours: ALWAYS_HOURS, percent }],
        rules: daily({ capacity: 2 }),
      });
    const [old, alike, harsher] = [await under(50, 2000), await under(50, 4000), await under(100, 4000)];
    const startsAt = at(inMinutes(3 * 24 * 60).slice(0, 10), "10:00");
    const feeUnder = async (service) => {
      const mine = await book(old, startsAt);
      await moved(mine, { service });
      return bodyOf(await cancel(mine)).booking.account.owedMinor;
    };
    expect([await feeUnder(alike), await feeUnder(harsher)]).toEqual([2000, 0]);
  });

  test("stays on a plan that covers it, and gives the credit back otherwise", async () => {
    const [covered, other] = [await makeService(euros(5000)), await makeService(euros(7000))];
    const member = await makeMember({ services: [covered, await makeService(euros(4000))] }, euros(3000));
    const { services } = bodyOf(await asStaff("GET", "/plans")).plans.find(({ slug }) => slug === member.service);
    const mine = await book(services[1], TEN, member.onPlan);
    expect(await moved(mine, { service: covered })).toMatchObject({ price: { totalMinor: 0 } });
    expect(await spentBy(member)).toEqual({ "2038-06": 1 });
    expect(await moved(mine, { service: other })).toMatchObject({ price: { totalMinor: 7000 }, subscription: null });
    expect(await spentBy(member)).toEqual({});
  });

  test("counts under the new service's limit, and no longer under the old one's", async () => {
    const limited = { customerLimit: { bookings: 1, per: "day" } };
    const [old, next] = [await makeService(limited), await makeService(limited)];
    await moved(await book(old, TEN), { service: next });
    expect([outcomeOf(await tryBooking(next, TWO)), outcomeOf(await tryBooking(old, TWO))]).toEqual([
      "limit_reached",
      201,
    ]);
  });

  test("follows edits of the new service", async () => {
    const [old, next, room] = [await makeService(), await makeService(), await makeRoom()];
    await moved(await book(old, TEN), { service: next });
    await changeService(next, { resources: [room] });
    expect(outcomeOf(await tryBooking(await makeService({ resources: [room] }), TEN))).toBe("slot_unavailable");
  });

  test("of one date leaves the series one, and does not lock the guest out by the new cutoff", async () => {
    const [old, next] = [await makeService(), await makeService({ changeCutoffMinutes: 30 * 24 * 60 })];
    const startsAt = at(inMinutes(3 * 24 * 60).slice(0, 10), "10:00");
    const body = { service: old, startsAt, name: "Sample Guest", email: "guest@example.com", consent: true };
    const series = bodyOf(
      await call("POST", "/api/series", { body: { ...body, repeat: { every: "week", count: 3 } } }),
    );
    const dates = series.bookings.map(({ booking, manageToken }) => ({ ...booking, token: manageToken }));
    await moved(dates[1], { service: next });
    bodyOf(await change(dates[0], "cancel", { scope: "all" }));
    for (const date of dates) expect((await detailOf(date)).booking.status).toBe("cancelled");
    expect(await freeStarts(next, dates[1].startsAt.slice(0, 10))).toContain(dates[1].startsAt);
  });

  test("survives a restore", async () => {
    const [old, next] = [await makeService(), await makeService()];
    await moved(await book(old, at(THURSDAY, "10:00")), { service: next });
    await restoreAfresh();
    const outcomes = [await tryBooking(next, at(THURSDAY, "10:00")), await tryBooking(old, at(THURSDAY, "10:00"))];
    expect(outcomes.map(outcomeOf)).toEqual(["slot_unavailable", 201]);
  });
});

describe("off the grid", () => {
  test("staff take any minute and length, outside the hours too, but never a closure or another's place", async () => {
    const service = await makeService();
    const late = at(TUESDAY, "16:50");
    expect(outcomeOf(await deskBook(service, late))).toBe("slot_unavailable");
    const { booking } = bodyOf(await deskBook(service, late, { offGrid: true, durationMinutes: 25 }));
    expect(outcomeOf(await deskMove(booking, { durationMinutes: 35 }))).toBe("invalid_input");
    expect((await moved(booking, { durationMinutes: 35, offGrid: true })).endsAt).toBe(at(TUESDAY, "17:25"));
    expect(outcomeOf(await deskBook(service, at(TUESDAY, "17:20"), { offGrid: true }))).toBe("slot_unavailable");

    const closure = { service, startsAt: at(TUESDAY, "19:00"), endsAt: at(TUESDAY, "20:00"), reason: "Painting" };
    bodyOf(await asStaff("POST", "/blackouts", closure));
    expect(outcomeOf(await deskMove(booking, { startsAt: closure.startsAt, offGrid: true }))).toBe("slot_unavailable");
  });

  test("a series keeps its odd time", async () => {
    const body = { service: await makeService(), startsAt: at(TUESDAY, "08:10"), name: "Sample Caller", offGrid: true };
    const { bookings } = bodyOf(
      await asStaff("POST", "/bookings/series", { ...body, repeat: { every: "week", count: 2 } }),
    );
    expect(bookings.map(({ booking }) => booking.startsAt)).toEqual([body.startsAt, at("2038-06-22", "08:10")]);
  });

  test("a visit can be corrected where it stands, though it is then over, but not moved into the past", async () => {
    const [old, next] = [await makeService(), await makeService({ duration: { default: 15 } })];
    const { booking } = bodyOf(await deskBook(old, inMinutes(-30), { offGrid: true }));
    expect(await moved(booking, { service: next, offGrid: true })).toMatchObject({ durationMinutes: 15 });
    expect(outcomeOf(await deskMove(booking, { startsAt: inMinutes(-90), offGrid: true }))).toBe("slot_unavailable");
  });
});

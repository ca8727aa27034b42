import { runDurableObjectAlarm } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { homeOf } from "../../domain/core/reference.ts";
import { SENT } from "../followers/delivery/channel.ts";
import { noCalendar } from "../outside-calendars/channel.ts";
import { CALENDAR_PROVIDERS } from "../outside-calendars/providers.ts";
import { makeMember, spentBy } from "../plans/testing/members.ts";
import { serviceDay } from "../platform/stubs.ts";
import { at, book, cancel, daily, detailOf, makeService, TUESDAY, tryBooking, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail } from "../testing/ledger.ts";
import { caughtUp, claimantsAt, crash, dayNamed, eventually, storedRows } from "../testing/objects.ts";
import { atDesk, makePeople, makePerson } from "../testing/resources.ts";
import { becomes, pageOf, queue, skipSeconds, statusesOf, statusOf } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const [TEN, ELEVEN] = [at(TUESDAY, "10:00"), at(TUESDAY, "11:00")];
const WAIT = { mailDelaySeconds: 120 };
const CALLER = { name: "Sample Caller", email: "caller@example.com" };

const act = async (booking, action, body) => bodyOf(await atDesk(booking, action, body)).booking;
const tryUndo = ({ reference, revision }) => atDesk({ reference }, "undo", { revision });
const undo = async (answer) => bodyOf(await tryUndo(answer)).booking;
const skipTo = (time) => skipSeconds((Date.parse(at(TUESDAY, time)) - Date.now()) / 1000);
const lasting = ({ revision, updatedAt, token, ...booking }) => booking;

/** Lets time pass for a service's Tuesday, and waits for what that brings. */
async function wait(service, seconds = 0) {
  const home = await dayNamed(service, TUESDAY);
  await caughtUp(home);
  skipSeconds(seconds);
  await runDurableObjectAlarm(env.SERVICE_DAYS.getByName(home));
  await caughtUp(home);
}

const mailTo = async (booking) =>
  (await detailOf(booking)).notifications
    .filter(({ audience }) => audience === "guest")
    .map(({ subject }) => subject.split(":")[0]);

describe("telling", () => {
  test("mail waits through a crash, and keeps its order with what follows", async () => {
    const service = await makeService();
    const booking = await book(service, TEN);
    await act(booking, "reschedule", { startsAt: ELEVEN, ...WAIT });
    bodyOf(await cancel(booking));
    await wait(service);
    await crash(await dayNamed(service, TUESDAY));
    await wait(service, 60);
    expect(await mailTo(booking)).toEqual(["Confirmed"]);
    await wait(service, 61);
    expect(await mailTo(booking)).toEqual(["Confirmed", "New time", "Cancelled"]);
  });

  test.each([
    [60, []],
    [121, ["New time", "New time"]],
  ])("a move that is undone after %i seconds sends %j", async (seconds, told) => {
    const service = await makeService();
    const booking = await book(service, TEN);
    const moved = await act(booking, "reschedule", { startsAt: ELEVEN, ...WAIT });
    await wait(service, seconds);
    await undo(moved);
    await wait(service, 300);
    expect(await mailTo(booking)).toEqual(["Confirmed", ...told]);
  });

  test("a quiet change still moves the reminder and the calendar entry, and staff see that it was quiet", async () => {
    const calls = [];
    const noting = (name) => async () => calls.push(name) && SENT;
    const writes = { createEvent: noting("create"), updateEvent: noting("update"), cancelEvent: noting("cancel") };
    vi.spyOn(CALENDAR_PROVIDERS, "get").mockReturnValue(() => ({ ...noCalendar, name: "test", ...writes }));
    const service = await makeService({ reminderMinutes: [60] });
    const booking = await book(service, TEN);
    await act(booking, "reschedule", { startsAt: ELEVEN, notify: false });
    await act(booking, "cancel", { notify: false });
    await act(booking, "reinstate", { notify: false });
    await wait(service);
    expect([await mailTo(booking), calls]).toEqual([["Confirmed"], ["create", "update", "cancel", "update"]]);
    expect(await storedRows(await dayNamed(service, TUESDAY), "SELECT not_before_ms FROM timed_deliveries")).toEqual([
      { not_before_ms: Date.parse(TEN) },
    ]);
    const isSilent = ({ events }) => events.find(({ type }) => type === "rescheduled").data.isSilent;
    expect([isSilent(await detailOf(booking)), isSilent(await pageOf(booking))]).toEqual([true, undefined]);
  });

  test("a wait beyond the limit is refused by its field", async () => {
    const answer = await atDesk(await book(await makeService(), TEN), "cancel", { mailDelaySeconds: 301 });
    expect([answer.status, answer.body.errors[0].source.pointer]).toEqual([422, "/mailDelaySeconds"]);
  });

  test("a message from staff is mailed as written, and is erased with its guest", async () => {
    const send = mockMail();
    const service = await makeService();
    const booking = await book(service, TEN, { email: "written-to@example.com" });
    await serviceDay(env, homeOf(booking.reference)).execute({
      command: { type: "message", actor: { type: "staff" }, text: "Bring a <b>towel</b>" },
      access: { reference: booking.reference, token: null },
      catalogVersion: 0,
    });
    await wait(service);
    const [{ text, html }] = send.mock.calls.find(([{ notice }]) => notice === "booking_message");
    expect([text.includes("Bring a <b>towel</b>"), html.includes("<b>towel")]).toEqual([true, false]);
    bodyOf(await asStaff("POST", "/erasures", { email: "written-to@example.com" }));
    expect(JSON.stringify(await detailOf(booking))).not.toContain("towel");
  });
});

describe("an undo", () => {
  test("restores the time, the person, the service and its terms, and frees the new place", async () => {
    const staff = await makePeople(2);
    const priced = (amountMinor) => ({ staff, price: { amountMinor, currency: "EUR" } });
    const cut = await makeService(priced(3000));
    const colour = await makeService({ ...priced(9000), duration: { default: 120 }, checkInGraceMinutes: 5 });
    const booking = await book(cut, TEN, { staff: staff[0] });
    const later = at(WEDNESDAY, "13:00");
    const moved = await act(booking, "reschedule", { startsAt: later, staff: staff[1], service: colour });
    expect(lasting(await undo(moved))).toEqual(lasting(booking));
    expect(outcomeOf(await tryBooking(colour, later, { staff: staff[1] }))).toBe(201);
    expect(outcomeOf(await tryBooking(cut, TEN, { staff: staff[0] }))).toBe("slot_unavailable");
    await wait(cut);
    const { text } = (await detailOf(booking)).notifications[1];
    expect(text).toMatch(/Changed: The service\s+Who you will see\s+The length\s+The price/);
  });

  test("takes back a whole series, made or cancelled, in one message each", async () => {
    const service = await makeService();
    const series = { service, startsAt: TEN, ...CALLER, repeat: { every: "week", count: 3 } };
    const make = async () =>
      bodyOf(await asStaff("POST", "/bookings/series", series)).bookings.map(({ booking, manageToken }) => ({
        ...booking,
        token: manageToken,
      }));
    const slip = await make();
    await undo(slip[0]);
    expect(await statusesOf(...slip)).toEqual(["cancelled", "cancelled", "cancelled"]);

    const dates = await make();
    await act(dates[2], "cancel");
    await undo(await act(dates[0], "cancel", { scope: "all" }));
    expect(await statusesOf(...dates)).toEqual(["confirmed", "confirmed", "cancelled"]);
    await wait(service);
    expect([await mailTo(dates[0]), await mailTo(dates[1])]).toEqual([
      ["Confirmed", "Cancelled", "Your booking stands"],
      [],
    ]);

    const again = await act(dates[0], "cancel", { scope: "all" });
    await book(service, dates[1].startsAt);
    expect(outcomeOf(await tryUndo(again))).toBe("slot_unavailable");
    expect(await statusOf(dates[0])).toBe("cancelled");
  });

  test("hands a whole class back, a newcomer too", async () => {
    const staff = await makePeople(2);
    const service = await makeService({ staff, capacityUnit: "seats", rules: daily({ capacity: 5 }) });
    const guests = [await book(service, TEN, { staff: staff[0] }), await book(service, TEN)];
    const handed = await act(guests[0], "reassign", { staff: staff[1], ...WAIT });
    guests.push(await book(service, TEN));
    await undo(handed);
    await wait(service, 300);
    for (const guest of guests) expect((await detailOf(guest)).booking.staff).toBe(staff[0]);
    expect(await Promise.all(guests.map(mailTo))).toEqual([["Confirmed"], ["Confirmed"], ["Confirmed", "Changed"]]);
  });

  test("of a check-in lets the guest lapse in their time, though they were moved while checked in", async () => {
    const service = await makeService({ checkInGraceMinutes: 10 });
    const booking = await book(service, TEN);
    skipTo("09:55");
    await act(booking, "check-in");
    await act(booking, "reschedule", { startsAt: ELEVEN });
    await act(booking, "undo-check-in");
    skipTo("11:10");
    expect(await statusOf(booking)).toBe("expired");
  });
});

describe("the waitlist", () => {
  /** The waiter wants the same service, or another with the same person. */
  async function withWaiter(kind) {
    const staff = [await makePerson()];
    const service = await makeService({ waitlist: true, staff });
    const wanted = kind === "same" ? service : await makeService({ waitlist: true, staff });
    const booking = await book(service, TEN);
    const waiter = await queue(wanted, TEN);
    await wait(wanted);
    return { service, wanted, booking, waiter };
  }

  test.each(["same", "other"])("a waiter for the %s service is not offered what a slip freed", async (kind) => {
    const { service, wanted, booking, waiter } = await withWaiter(kind);
    const cancelled = await act(booking, "cancel", WAIT);
    await wait(service, 30);
    await wait(wanted, 30);
    await undo(cancelled);
    await wait(service, 300);
    await wait(wanted);
    expect([await mailTo(booking), await mailTo(waiter)]).toEqual([["Confirmed"], ["On the waitlist"]]);
  });

  test.each(["same", "other"])("control: without the wait, a waiter for the %s service has it first", async (kind) => {
    const { booking, waiter } = await withWaiter(kind);
    const cancelled = await act(booking, "cancel");
    await becomes(waiter, "held");
    expect([await tryUndo(cancelled), await atDesk(booking, "reinstate")].map(outcomeOf)).toEqual([
      "slot_unavailable",
      "slot_unavailable",
    ]);
  });

  test("the offer comes when the wait is over, or as soon as a newcomer asks", async () => {
    const [patient, asked] = [await withWaiter("same"), await withWaiter("same")];
    for (const { booking } of [patient, asked]) await act(booking, "cancel", WAIT);
    expect(outcomeOf(await tryBooking(asked.service, TEN))).toBe("slot_unavailable");
    expect(await statusesOf(patient.waiter, asked.waiter)).toEqual(["waitlisted", "held"]);
    await wait(patient.service, 121);
    await becomes(patient.waiter, "held");
  });

  test("a caller without an address is put in line, keeps their turn when reinstated, and staff take the offer", async () => {
    const service = await makeService({ waitlist: true });
    const booking = await book(service, TEN);
    const answer = await asStaff("POST", "/waitlist", {
      service,
      startsAt: TEN,
      name: "Sample Caller",
      phone: "+1 202 555 0143",
    });
    const caller = { ...answer.body.booking, token: answer.body.manageToken };
    expect([answer.status, caller.status]).toEqual([201, "waitlisted"]);
    await queue(service, TEN);
    await act(caller, "cancel");
    await act(caller, "reinstate");
    expect((await detailOf(caller)).waitlistPosition).toBe(1);
    bodyOf(await cancel(booking));
    await eventually(async () => {
      const { offers } = bodyOf(await asStaff("GET", "/waitlist/overview"));
      expect(offers.map(({ reference }) => reference)).toContain(caller.reference);
    });
    expect((await act(caller, "accept")).status).toBe("confirmed");
  });
});

describe("reinstating", () => {
  test("takes a credit again, and is refused once that is spent elsewhere", async () => {
    const member = await makeMember();
    const booking = await book(member.service, TEN, member.onPlan);
    await act(booking, "cancel");
    await act(booking, "reinstate");
    expect(await spentBy(member)).toEqual({ "2038-06": 1 });
    await act(booking, "cancel");
    await book(member.service, ELEVEN, member.onPlan);
    expect(outcomeOf(await atDesk(booking, "reinstate"))).toBe("quota_exhausted");
    expect(await claimantsAt(await dayNamed(member.service, TUESDAY))).toHaveLength(1);
  });

  test("a no-show's lost credit pays for the visit, once, and the visit does not lapse again", async () => {
    const member = await makeMember({}, { checkInGraceMinutes: 10 });
    const booking = await book(member.service, TEN, member.onPlan);
    skipTo("10:05");
    expect(await act(booking, "no-show")).toMatchObject({ status: "expired", isNoShow: true, lostCredit: {} });
    skipTo("16:00");
    expect(await act(booking, "reinstate")).toMatchObject({ status: "confirmed", lostCredit: null, checkInBy: null });
    await wait(member.service, 3600);
    expect([await statusOf(booking), await spentBy(member)]).toEqual(["confirmed", { "2038-06": 1 }]);
  });

  test("counts against the customer's limit again", async () => {
    const service = await makeService({ customerLimit: { bookings: 1, per: "day" } });
    const booking = await book(service, TEN);
    await act(booking, "cancel");
    await act(booking, "reinstate");
    expect(outcomeOf(await tryBooking(service, ELEVEN))).toBe("limit_reached");
  });
});

test("after all of that, the read tables and the claims agree with the logs", async () => {
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

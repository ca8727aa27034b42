import { describe, expect, test } from "vitest";
import { aBlackout, aResource, aService, at } from "../../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../../testing/diary.ts";
import { toGuest, toParticipants, toStaff } from "../../testing/mail.ts";
import { statementOf } from "../pricing/statement.ts";
import { isNoShow } from "../state/booking.ts";
import { dueAtMsOf } from "../state/due.ts";
import { viewGuestHistory } from "../views/trail.ts";

const PRICED = {
  price: { amountMinor: 4000, currency: "EUR", per: "booking" },
  cancellationFees: [{ withinHours: 24, percent: 50 }],
};
const AT_DESK = { actor: STAFF, source: "desk" };
const WAIT = { mailDelaySeconds: 10 };

/** A guest who asked for Ada has booked ten o'clock. */
function booked(settings = {}) {
  const resources = [aResource("ada"), aResource("bo")];
  const diary = new Diary(aService({ ...PRICED, staff: ["ada", "bo"], waitlist: true, ...settings }), { resources });
  diary.book("10:00", { staff: "ada" });
  return diary;
}

const desk = (diary, type, more, index = 0) => diary.run(index, { type, actor: STAFF, ...more });
const undo = (diary, more, index = 0) =>
  desk(diary, "undo", { revision: diary.bookings[index].revision, ...more }, index);
const owed = (diary) => statementOf(diary.bookings[0]).owedMinor;
const subjects = (messages) => messages.map(({ subject }) => subject.split(":")[0]);
const lasting = ({ revision, updatedAtMs, claimId, ...booking }) => booking;

describe("a no-show", () => {
  test("is marked from the start on, and costs the price", () => {
    const diary = booked();
    diary.nowMs = at("10:00") - 1;
    expect(desk(diary, "no_show")).toBe("no_show_too_early");
    diary.nowMs = at("10:00");
    expect(desk(diary, "no_show")).toBe("expired");
    expect([isNoShow(diary.bookings[0]), owed(diary)]).toEqual([true, 4000]);
    expect(desk(diary, "no_show")).toBe("already_over");
  });

  test("is refused for a guest who is here, and for a request", () => {
    const [here, request] = [booked(), booked({ requiresConfirmation: true })];
    here.nowMs = request.nowMs = at("10:05");
    desk(here, "check_in");
    expect([desk(here, "no_show"), desk(request, "no_show")]).toEqual(["no_show_checked_in", "no_show_of_request"]);
    desk(here, "undo_check_in");
    expect(desk(here, "undo_check_in")).toBe("not_checked_in");
    expect(desk(here, "no_show")).toBe("expired");
  });

  test("costs nothing where the business had closed the time", () => {
    const diary = booked();
    diary.blackouts = [aBlackout("09:00", "12:00", { resource: "ada" })];
    diary.nowMs = at("10:05");
    desk(diary, "no_show");
    expect([isNoShow(diary.bookings[0]), owed(diary)]).toEqual([false, 0]);
  });

  test("costs nothing where staff confirmed the request only after its start", () => {
    const diary = booked({ requiresConfirmation: true });
    diary.nowMs = at("10:05");
    desk(diary, "confirm");
    desk(diary, "no_show");
    expect([isNoShow(diary.bookings[0]), owed(diary)]).toEqual([false, 0]);
  });

  test("does not follow at once from taking back a late check-in, but does from an early one in its time", () => {
    const dueAfterUndoing = (time) => {
      const diary = booked({ checkInGraceMinutes: 10 });
      diary.nowMs = at("09:55");
      desk(diary, "check_in");
      diary.nowMs = at(time);
      desk(diary, "undo_check_in");
      return dueAtMsOf(diary.bookings[0]);
    };
    expect([dueAfterUndoing("10:05"), dueAfterUndoing("10:10")]).toEqual([at("10:10"), null]);
  });
});

describe("reinstating", () => {
  test("brings back the price and its discount, and drops the fee with its waiver", () => {
    const diary = booked();
    desk(diary, "adjust", { amountMinor: -500, reason: "Regular" });
    diary.nowMs = at("08:00");
    diary.run(0, { type: "cancel", actor: GUEST });
    desk(diary, "adjust", { amountMinor: -1000, reason: "Goodwill" });
    expect(owed(diary)).toBe(500);
    expect(desk(diary, "reinstate")).toBe("confirmed");
    expect([owed(diary), diary.bookings[0].cancelledAtMs]).toEqual([3500, null]);
    // Cancelling and being reinstated is no way out of the fee.
    diary.run(0, { type: "cancel", actor: GUEST });
    expect(owed(diary)).toBe(1500);
  });

  test("makes a declined request a request again, with a day to answer it", () => {
    const diary = booked({ requiresConfirmation: true });
    desk(diary, "reject");
    diary.nowMs = at("2038-06-20T10:00");
    expect(desk(diary, "reinstate")).toBe("pending");
    expect(dueAtMsOf(diary.bookings[0])).toBe(at("2038-06-21T10:00"));
  });

  test("works on a no-show that is long over, which then awaits no check-in until it moves", () => {
    const diary = booked({ checkInGraceMinutes: 10 });
    diary.nowMs = at("10:10");
    diary.run(0, { type: "lapse", actor: { type: "system" } });
    diary.nowMs = at("2038-06-20T10:00");
    expect(desk(diary, "reinstate")).toBe("confirmed");
    expect(dueAtMsOf(diary.bookings[0])).toBeNull();
    diary.move(0, "2038-06-22T10:00", { actor: STAFF });
    expect(dueAtMsOf(diary.bookings[0])).toBe(at("2038-06-22T10:10"));
  });

  test.each([
    ["person_taken", (diary) => diary.book("10:00", { staff: "ada" })],
    ["off_duty", (diary) => diary.blackouts.push(aBlackout("10:30", "11:00", { resource: "ada" }))],
    ["blacked_out", (diary) => diary.blackouts.push(aBlackout("10:30", "11:00"))],
    ["place_gone", (diary) => diary.resources.shift()],
    ["erased", (diary) => (diary.bookings[0].contact = null)],
  ])("is refused as %s, and never takes another person", (reason, meanwhile) => {
    const diary = booked();
    desk(diary, "cancel");
    meanwhile(diary);
    expect(desk(diary, "reinstate")).toBe(reason);
  });

  test("is refused for what is live, was only a hold, or was imported as over", () => {
    const diary = booked();
    diary.book("11:00", { type: "hold" });
    desk(diary, "cancel", {}, 1);
    diary.book("2038-05-01T10:00", { actor: STAFF, source: "import", history: "no_show" });
    expect([0, 1, 2].map((index) => desk(diary, "reinstate", {}, index))).toEqual([
      "not_ended",
      "never_booked",
      "outcome_imported",
    ]);
  });

  test("joins a class under the teacher that it has now, and tells the guest of that", () => {
    const diary = booked({
      capacityUnit: "seats",
      rules: [{ weekdays: [2], start: "09:00", end: "12:00", capacity: 5 }],
    });
    desk(diary, "cancel");
    diary.book("10:00", { staff: "bo" });
    desk(diary, "reinstate");
    expect(diary.bookings[0].place.staff).toBe("bo");
    expect(toGuest(diary)[2].text).toContain("Changed: Who you will see");
  });

  test("tells the guest and the participants, but not of a no-show that they never heard of", () => {
    const diary = booked({ price: null, cancellationFees: [], attendees: { min: 1, max: 2 } });
    const friend = { name: "Sample Friend", email: "friend@example.com", mayEdit: false, isOnline: false };
    desk(diary, "invite_participant", { ...friend, notify: false });
    desk(diary, "cancel");
    desk(diary, "reinstate");
    expect(subjects(toParticipants(diary))).toEqual(["Cancelled", "Going ahead"]);
    diary.nowMs = at("10:05");
    desk(diary, "no_show");
    desk(diary, "reinstate");
    expect(subjects(toGuest(diary))).toEqual(["Confirmed", "Cancelled", "Your booking stands"]);
  });
});

describe("an undo", () => {
  test.each([
    ["move", { startsAtMs: at("2038-06-16T09:00"), staff: "bo" }],
    ["move", { startsAtMs: at("10:00"), durationMinutes: 25, isOffGrid: true }],
    ["reassign", { staff: "bo" }],
    ["cancel", { reason: "Slip" }],
    ["no_show", {}],
    ["check_in", {}],
    ["adjust", { amountMinor: -500, reason: "Regular" }],
    ["pay", { amountMinor: 4000, tipMinor: 300, method: "cash" }],
    ["message", { text: "Hello", ...WAIT }],
  ])("of %s %j leaves the booking exactly as it was", (type, more) => {
    const diary = booked({ checkInGraceMinutes: 15 });
    diary.nowMs = at("10:01");
    const before = diary.bookings[0];
    desk(diary, type, more);
    expect(diary.bookings[0].revision).toBeGreaterThan(before.revision);
    expect(undo(diary)).toBe("confirmed");
    expect(lasting(diary.bookings[0])).toEqual(lasting(before));
  });

  test.each(["confirm", "reject"])("of %s makes it a request again", (type) => {
    const diary = booked({ requiresConfirmation: true });
    const before = diary.bookings[0];
    desk(diary, type);
    undo(diary);
    expect(lasting(diary.bookings[0])).toEqual(lasting(before));
  });

  test("of reinstating brings the fee back", () => {
    const diary = booked();
    diary.nowMs = at("08:00");
    diary.run(0, { type: "cancel", actor: GUEST });
    const before = diary.bookings[0];
    desk(diary, "reinstate");
    undo(diary);
    expect([lasting(diary.bookings[0]), owed(diary)]).toEqual([lasting(before), 2000]);
  });

  test.each([{}, { isInvitation: true }, { type: "queue" }])("of a new booking %j cancels it", (more) => {
    const diary = booked();
    diary.book("11:00", { ...AT_DESK, ...more });
    expect(undo(diary, {}, 1)).toBe("cancelled");
    expect(diary.bookings[1].isUndone).toBe(true);
  });

  test("goes back one step at a time, the last first, past a note", () => {
    const diary = booked();
    desk(diary, "adjust", { amountMinor: -500, reason: "Regular" });
    desk(diary, "pay", { amountMinor: 3500, tipMinor: 300, method: "cash" });
    desk(diary, "note", { text: "Paid" });
    expect([4, 5, 5, 4].map((revision) => undo(diary, { revision }))).toEqual([
      "changed_since",
      "confirmed",
      "already_undone",
      "confirmed",
    ]);
    expect(statementOf(diary.bookings[0]).lines.map(({ kind }) => kind)).toEqual(["price"]);
  });

  test("is refused for a guest's doing, an undo, a later change, a taken place, a sent message, and in the end", () => {
    const diary = booked();
    expect([undo(diary), undo(diary, { revision: 9 })]).toEqual(["not_undoable", "no_such_event"]);
    desk(diary, "reassign", { staff: "bo" });
    diary.move(0, "11:00");
    expect(undo(diary, { revision: 4 })).toBe("changed_since");
    desk(diary, "message", { text: "Hello" });
    expect(undo(diary)).toBe("message_gone");
    desk(diary, "cancel");
    diary.book("11:00", { staff: "bo" });
    expect(undo(diary)).toBe("person_taken");
    desk(diary, "cancel", {}, 1);
    expect([undo(diary, {}, 1), undo(diary, {}, 1)]).toEqual(["confirmed", "not_undoable"]);
    diary.nowMs += 600_001;
    expect(undo(diary)).toBe("too_late_to_undo");
  });

  test("never brings back an erased booking", () => {
    const diary = booked();
    desk(diary, "cancel");
    diary.bookings[0].contact = null;
    expect(undo(diary)).toBe("erased");
  });

  test("puts a booking back under its person's time off, where staff found it", () => {
    const diary = booked();
    diary.blackouts = [aBlackout("09:00", "12:00", { resource: "ada" })];
    desk(diary, "reassign", { staff: "bo" });
    undo(diary);
    expect(diary.bookings[0].place.staff).toBe("ada");
  });

  test.each([
    [{}, 0, true],
    [WAIT, 9999, false],
    [WAIT, 10_000, true],
    [{ notify: false }, 60_000, false],
  ])("of an action with %j after %i ms is told: %s", (telling, afterMs, isTold) => {
    const diary = booked();
    desk(diary, "cancel", telling);
    diary.nowMs += afterMs;
    undo(diary);
    expect(subjects(toGuest(diary)).includes("Your booking stands")).toBe(isTold);
    expect(viewGuestHistory(diary.trails[0]).some(({ type }) => type === "cancelled")).toBe(isTold);
  });

  test("of a quiet move is told once a later message has shown the guest that time", () => {
    const diary = booked();
    desk(diary, "move", { startsAtMs: at("11:00"), notify: false });
    const { revision } = diary.bookings[0];
    desk(diary, "adjust", { amountMinor: -500, reason: "Regular" });
    undo(diary);
    undo(diary, { revision });
    expect(subjects(toGuest(diary))).toEqual(["Confirmed", "New total", "New total", "New time"]);
  });
});

describe("telling", () => {
  test("a move names a new person, and speaks of a new time only where there is one", () => {
    const diary = booked();
    desk(diary, "move", { startsAtMs: at("10:00"), staff: "bo" });
    const { subject, text } = toGuest(diary).at(-1);
    expect([subject, text.includes("Was:")]).toEqual(["Changed: Visit", false]);
    expect(text).toMatch(/Changed: Who you will see[\s\S]*With: bo/);
  });

  test("a guest cannot keep a change quiet", () => {
    const diary = booked();
    diary.run(0, { type: "cancel", actor: GUEST, notify: false });
    expect(subjects(toGuest(diary))).toEqual(["Confirmed", "Cancelled"]);
  });

  test("a session that is called off costs nothing, and guests and waiters hear why", () => {
    const diary = booked();
    diary.book("10:00", { type: "queue" });
    diary.nowMs = at("09:00");
    for (const index of [0, 1]) desk(diary, "cancel", { isCalledOff: true, reason: "Burst pipe" }, index);
    const told = toGuest(diary).filter(({ subject }) => subject.startsWith("Called off"));
    expect([owed(diary), told.map(({ text }) => text.includes("Burst pipe"))]).toEqual([0, [true, true]]);
  });

  test("staff are asked to ring a waiter who has no address, who cannot be written to", () => {
    const diary = booked();
    diary.book("11:00", { type: "queue" });
    diary.book("11:00", {
      ...AT_DESK,
      type: "queue",
      contact: { name: "Sample Caller", email: null, phone: "+1 202 555 0143", note: null },
    });
    for (const index of [1, 2]) diary.run(index, { type: "offer", actor: { type: "system" } });
    const calls = toStaff(diary).filter(({ subject }) => subject.startsWith("To call"));
    expect(calls.map(({ text }) => text.includes("+1 202 555 0143"))).toEqual([true]);
    expect(desk(diary, "message", { text: "Hello" }, 2)).toBe("no_address");
  });
});

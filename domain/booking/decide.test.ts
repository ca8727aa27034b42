import { describe, expect, test } from "vitest";
import { aResource, aService, at, hours } from "../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../testing/diary.ts";
import { replay } from "./state/evolve.ts";
import { viewGuestHistory } from "./views/trail.ts";

const variable = { duration: { default: 60, min: 30, max: 120, step: 30 }, attendees: { min: 2, max: 4 } };

/** Booking 0 is at 09:00. */
function booked(settings = {}) {
  const diary = new Diary(aService(settings), { resources: [aResource("ann"), aResource("bo")] });
  diary.book("09:00");
  return diary;
}

describe("booking", () => {
  test("fills in the service's defaults and confirms at once", () => {
    const { trails, bookings } = booked(variable);
    expect(trails[0].map(({ type }) => type)).toEqual(["created", "availability_checked", "confirmed"]);
    expect(bookings[0].place).toMatchObject({ startsAtMs: at("09:00"), endsAtMs: at("10:00"), attendees: 2 });
  });

  test("a pending booking holds its place; one that staff make needs no confirmation", () => {
    const diary = booked({ requiresConfirmation: true });
    expect([diary.bookings[0].status, diary.book("09:00")]).toEqual(["pending", "taken"]);
    expect(diary.book("10:00", { actor: STAFF })).toBe("confirmed");
  });

  test.each([
    [{ durationMinutes: 120, attendees: 4, mode: "phone" }, "confirmed"],
    [{ durationMinutes: 45 }, "duration_out_of_bounds"],
    [{ durationMinutes: 150, attendees: 5 }, "duration_out_of_bounds,attendees_out_of_bounds"],
    [{ attendees: 1 }, "attendees_out_of_bounds"],
    [{ staff: "ann" }, "staff_not_offered"],
    [{ mode: "online" }, "mode_not_offered"],
  ])("%o gives %s", (choices, outcome) => {
    expect(new Diary(aService({ ...variable, modes: ["phone"] })).book("09:00", choices)).toBe(outcome);
  });

  test("an inactive service is hidden from guests only", () => {
    const diary = new Diary(aService({ active: false }));
    expect([diary.book("09:00"), diary.book("09:00", { actor: STAFF })]).toEqual(["no_service", "confirmed"]);
  });
});

describe("moving", () => {
  test("a booking never blocks its own move", () => {
    const diary = booked({ ...variable, staff: ["ann"], rules: [hours("09:00", "12:00", { intervalMinutes: 30 })] });
    expect([diary.move(0, "09:30"), diary.move(0, "09:30", { durationMinutes: 120 })]).toEqual([
      "confirmed",
      "confirmed",
    ]);
    expect(diary.bookings[0].place.endsAtMs).toBe(at("11:30"));
  });

  test("to another day frees the old place and keeps status, person, reference and token", () => {
    const diary = booked({ requiresConfirmation: true, staff: ["ann", "bo"] });
    const { reference, tokenHash, place } = diary.bookings[0];
    expect(diary.move(0, "2038-06-16T09:00")).toBe("pending");
    expect(diary.bookings[0]).toMatchObject({ reference, tokenHash, place: { staff: place.staff } });
    expect([diary.slots()[0].remaining, diary.slots("2038-06-16")[0].remaining]).toEqual([2, 1]);
  });

  test.each([
    ["10:00", {}, "taken"],
    ["13:00", {}, "closed"],
    ["11:00", { durationMinutes: 30 }, "fixed_duration"],
    ["09:00", {}, "confirmed"],
  ])("to %s with %o gives %s and records nothing", (time, more, outcome) => {
    const diary = booked();
    diary.book("10:00");
    expect(diary.move(0, time, more)).toBe(outcome);
    expect(diary.trails[0]).toHaveLength(3);
  });

  test("keeps a duration that the service no longer offers", () => {
    const diary = booked();
    diary.service = aService({ duration: { default: 30 } });
    diary.move(0, "10:30");
    expect(diary.bookings[0].place.endsAtMs).toBe(at("11:30"));
  });
});

describe("confirming and ending", () => {
  test.each([
    ["confirm", "confirmed", "taken"],
    ["reject", "rejected", "pending"],
    ["cancel", "cancelled", "pending"],
  ])("%s makes a pending booking %s, for good", (type, status, nextGuest) => {
    const diary = booked({ requiresConfirmation: true });
    const outcomes = [type, "confirm", "reject"].map((each) => diary.run(0, { type: each, actor: STAFF }));
    expect(outcomes).toEqual([status, "not_pending", "not_pending"]);
    expect(diary.book("09:00")).toBe(nextGuest);
  });

  test("a cancelled booking can be neither cancelled nor moved", () => {
    const diary = booked();
    diary.run(0, { type: "cancel", actor: GUEST });
    expect(diary.run(0, { type: "cancel", actor: STAFF })).toBe("already_over");
    expect(diary.move(0, "10:00")).toBe("already_over");
  });

  test("the change cutoff binds guests from its first instant, and staff never", () => {
    const diary = booked({ changeCutoffMinutes: 60 });
    diary.nowMs = at("07:59:59");
    expect(diary.move(0, "10:00")).toBe("confirmed");
    diary.nowMs = at("09:00");
    expect([diary.move(0, "11:00"), diary.run(0, { type: "cancel", actor: GUEST })]).toEqual([
      "change_cutoff",
      "change_cutoff",
    ]);
    expect(diary.run(0, { type: "cancel", actor: STAFF })).toBe("cancelled");
  });
});

describe("the trail", () => {
  const diary = booked();
  diary.move(0, "11:00");
  diary.run(0, { type: "cancel", actor: STAFF, reason: "Sample reason" });
  const [trail] = diary.trails;

  test("replays the booking as it was after each event", () => {
    const states = replay(trail).map(({ status, place }) => `${status} ${new Date(place.startsAtMs).getUTCHours()}`);
    expect(states).toEqual(["pending 9", "pending 9", "confirmed 9", "confirmed 9", "confirmed 11", "cancelled 11"]);
  });

  test("keeps personal data out of the events' data", () => {
    expect(JSON.stringify(trail.map(({ data }) => data))).not.toMatch(/Sample|guest@/);
  });

  test("shows guests neither internal events, the token's hash nor who on the staff acted", () => {
    const history = viewGuestHistory(trail);
    expect(history.map(({ type }) => type)).toEqual(["created", "confirmed", "rescheduled", "cancelled"]);
    expect(JSON.stringify(history)).not.toMatch(/CommandRunner|tokenHash/);
  });
});

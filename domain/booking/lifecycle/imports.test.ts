import { describe, expect, test } from "vitest";
import { misfitsOf } from "../../misfits/misfits.ts";
import { remindersOf } from "../../notices/reminders.ts";
import { calendarNoticeOf } from "../../outside-calendars/notices.ts";
import { aBlackout, aResource, aService, at, EVERY_DAY, hours } from "../../testing/catalog.ts";
import { Diary, STAFF } from "../../testing/diary.ts";
import { stepsOf, toGuest, toStaff } from "../../testing/mail.ts";
import { statementOf } from "../pricing/statement.ts";
import { isNoShow } from "../state/booking.ts";
import { dueAtMsOf } from "../state/due.ts";
import { claimsHeldBy } from "../state/held-claims.ts";

const MORNINGS = [{ weekdays: EVERY_DAY, start: "09:00", end: "12:00" }];
const people = [aResource("ann", { hours: MORNINGS }), aResource("bo"), aResource("cy", { hours: MORNINGS })];
const offGrid = { actor: STAFF, source: "import", isOffGrid: true };

describe("off the grid", () => {
  test("staff book any minute and length, and nothing over it", () => {
    const diary = new Diary(aService());
    expect(diary.book("09:10", { ...offGrid, durationMinutes: 55 })).toBe("confirmed");
    expect(diary.times()).toEqual(["11:00"]);
    expect(diary.book("10:04", offGrid)).toBe("taken");
    expect(diary.book("10:05", offGrid)).toBe("confirmed");
    expect(diary.book("14:00", { ...offGrid, durationMinutes: 1441 })).toBe("too_high");
  });

  test("a guest cannot", () => {
    const diary = new Diary(aService());
    expect(diary.book("09:10", { isOffGrid: true })).toBe("off_grid");
    expect(diary.book("09:00", { isOffGrid: true, durationMinutes: 55 })).toBe("fixed_duration");
  });

  test("outside the hours, the nearest window's capacity applies", () => {
    const diary = new Diary(aService({ rules: [hours("09:00", "12:00"), hours("15:00", "18:00", { capacity: 2 })] }));
    const thrice = (time) => [1, 2, 3].map(() => diary.book(time, offGrid));
    expect(thrice("07:00")).toEqual(["confirmed", "taken", "taken"]);
    expect(thrice("19:00")).toEqual(["confirmed", "confirmed", "taken"]);
  });

  test("a service with one special date, months away, has a nearest window", () => {
    const overrides = [{ date: "2038-12-01", windows: [{ start: "09:00", end: "12:00" }] }];
    expect(new Diary(aService({ rules: [], overrides })).book("07:00", offGrid)).toBe("confirmed");
    expect(new Diary(aService({ rules: [] })).book("07:00", offGrid)).toBe("closed");
  });

  test("whoever is on duty comes first, and closures and time off still count", () => {
    const blackouts = [aBlackout("20:00", "21:00"), aBlackout("22:00", "23:00", { resource: "ann" })];
    const diary = new Diary(aService({ staff: ["ann", "bo"] }), { resources: people, blackouts });
    diary.book("18:00", offGrid);
    diary.book("18:00", { ...offGrid, staff: "ann" });
    expect(diary.bookings.map(({ place }) => place.staff)).toEqual(["bo", "ann"]);
    expect(diary.book("20:30", offGrid)).toBe("blacked_out");
    expect(diary.book("22:00", { ...offGrid, staff: "ann" })).toBe("off_duty");
  });

  test("what staff put outside the hours is no misfit, and can be reassigned, until it moves back inside", () => {
    const diary = new Diary(aService({ staff: ["ann", "cy"] }), { resources: people });
    diary.book("18:00", { ...offGrid, staff: "ann" });
    expect(misfitsOf(diary.catalog, diary.bookings)).toEqual([]);
    expect(diary.run(0, { type: "reassign", actor: STAFF, staff: "cy" })).toBe("confirmed");
    diary.move(0, "09:00");
    diary.service = aService({ staff: ["ann", "cy"], rules: [hours("10:00", "12:00")] });
    expect(misfitsOf(diary.catalog, diary.bookings).map(({ reason }) => reason)).toEqual(["closed"]);
  });
});

describe("a past visit", () => {
  const PAST = "2031-03-04T19:07";
  function recorded(history) {
    const price = { amountMinor: 5000, currency: "EUR" };
    const service = aService({ staff: ["bo"], price, checkInGraceMinutes: 5, reminderMinutes: [60] });
    const diary = new Diary(service, { resources: people });
    diary.book(PAST, { actor: STAFF, source: "import", history, staff: "ann", durationMinutes: 25 });
    return diary;
  }

  test.each(["visited", "no_show"])("that was %s takes nothing, owes nothing and tells nobody", (history) => {
    const diary = recorded(history);
    const [booking] = diary.bookings;
    expect(booking.place).toMatchObject({ startsAtMs: at(PAST), endsAtMs: at("2031-03-04T19:32"), staff: "ann" });
    expect([booking.status === "confirmed", isNoShow(booking)]).toEqual([history === "visited", history === "no_show"]);
    expect([claimsHeldBy(booking), dueAtMsOf(booking), statementOf(booking).owedMinor]).toEqual([[], null, 0]);
    expect([...toGuest(diary), ...toStaff(diary), ...remindersOf(booking, diary.catalog)]).toEqual([]);
    expect(stepsOf(diary).flatMap(([event, state]) => calendarNoticeOf(event, state) ?? [])).toEqual([]);
  });

  test("must be over, and is for staff to record", () => {
    const diary = recorded("visited");
    expect(diary.book(diary.nowMs - 1, { actor: STAFF, history: "visited" })).toBe("not_over_yet");
    expect(diary.book(PAST, { actor: STAFF, history: "visited", staff: "nobody" })).toBe("unknown_staff");
    expect(diary.book(PAST, { history: "visited" })).toBe("past");
  });

  test("can be corrected and cancelled in silence, but gains no place or price", () => {
    const diary = recorded("visited");
    const contact = { name: "Sample Other", email: "other@example.com", phone: null, note: null };
    const edit = { type: "edit", actor: STAFF, contact, mode: null };
    expect(diary.move(0, "09:00", { actor: STAFF })).toBe("is_history");
    expect(diary.run(0, { type: "amend", actor: STAFF })).toBe("is_history");
    expect(diary.run(0, { ...edit, attendees: 2 })).toBe("is_history");
    expect(diary.run(0, { ...edit, attendees: 1 })).toBe("confirmed");
    expect(diary.run(0, { type: "reassign", actor: STAFF, staff: "cy" })).toBe("confirmed");
    expect([diary.bookings[0].place.staff, claimsHeldBy(diary.bookings[0])]).toEqual(["cy", []]);
    expect(diary.run(0, { type: "cancel", actor: STAFF })).toBe("cancelled");
    expect(toGuest(diary)).toEqual([]);
  });
});

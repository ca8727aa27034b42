import { expect, test } from "vitest";
import { replay } from "../booking/state/evolve.ts";
import { catalogOf } from "../catalog/catalog.ts";
import { calendarNoticeOf } from "../outside-calendars/notices.ts";
import { aService } from "../testing/catalog.ts";
import { Diary, STAFF } from "../testing/diary.ts";
import { toldOf } from "./audiences.ts";
import { composeMessage, withLink } from "./message.ts";

const mailsOf = (trail) => replay(trail).flatMap((booking, index) => toldOf(trail[index], booking).guest || []);

test("each step of a booking is told once, by mail and to the calendar", () => {
  const diary = new Diary(aService({ requiresConfirmation: true }));
  diary.book("09:00");
  diary.run(0, { type: "confirm", actor: STAFF });
  diary.move(0, "10:00");
  diary.run(0, { type: "cancel", actor: STAFF });
  const [trail] = diary.trails;
  expect(mailsOf(trail)).toEqual(["booking_created", "booking_confirmed", "booking_rescheduled", "booking_cancelled"]);
  expect(replay(trail).flatMap((booking, index) => calendarNoticeOf(trail[index], booking) ?? [])).toEqual([
    "calendar_create",
    "calendar_update",
    "calendar_update",
    "calendar_cancel",
  ]);
});

test("a booking confirmed at once gets one mail, an imported one none", () => {
  const diary = new Diary(aService());
  diary.book("09:00");
  diary.book("10:00", { actor: STAFF, source: "import" });
  expect(diary.trails.map(mailsOf)).toEqual([["booking_confirmed"], []]);
});

test("a message gives the guest's own time, and leaves their text as text", () => {
  const diary = new Diary(aService());
  diary.book("09:00", { timezone: "Asia/Kathmandu", contact: { name: "{service} $&", email: "guest@example.com" } });
  const compose = (booking) =>
    composeMessage("booking_confirmed", diary.trails[0][2], booking, catalogOf(1, [], [], []));
  const text = withLink(compose(diary.bookings[0]).text, "https://example.com/$&");
  expect(text).toContain("Hello {service} $&,");
  expect(text).toMatch(/June 15, 2038.*2:45.*3:45.*Asia\/Kathmandu/);
  expect(text).toContain("https://example.com/$&");
  expect(compose({ ...diary.bookings[0], contact: null })).toBeNull();
});

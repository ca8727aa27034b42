import ICAL from "ical.js";
import { expect, test } from "vitest";
import { aService, at, hours } from "../testing/catalog.ts";
import { Diary, GUEST } from "../testing/diary.ts";
import { icsFeedOf, icsOf, icsStatusOf } from "./ics.ts";

const ENTRY = { stampMs: at("2038-06-01T00:00"), status: "CONFIRMED", title: "Check-up" };

function booked() {
  const diary = new Diary(aService({ timezone: "UTC", rules: [hours("09:00", "17:00")] }));
  expect(diary.book("2038-06-15T10:00")).toBe("confirmed");
  return diary;
}

const [BOOKING] = booked().bookings;
const withContact = (contact) => ({ ...BOOKING, contact: { ...BOOKING.contact, ...contact } });

/** Parses as a calendar program would, from octets, and checks each line on the way. */
function read(text) {
  expect(text.endsWith("END:VCALENDAR\r\n")).toBe(true);
  for (const line of text.split("\r\n")) {
    expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
    expect(line.isWellFormed()).toBe(true);
    expect(line).not.toMatch(/[^\P{Cc}\t]/u);
  }
  return new ICAL.Component(ICAL.parse(Buffer.from(text).toString()));
}

const eventIn = (text) => read(text).getFirstSubcomponent("vevent");

test("an entry keeps its UID, and its SEQUENCE rises with a move and the cancellation", () => {
  const diary = booked();
  const now = () => {
    const [booking] = diary.bookings;
    return new ICAL.Event(eventIn(icsOf(booking, { ...ENTRY, status: icsStatusOf(booking.status) })));
  };
  const made = now();
  diary.move(0, "2038-06-16T11:00");
  const moved = now();
  diary.run(0, { type: "cancel", actor: GUEST });
  const cancelled = now();

  expect([moved.uid, cancelled.uid]).toEqual([made.uid, made.uid]);
  expect(moved.sequence).toBeGreaterThan(made.sequence);
  expect(cancelled.sequence).toBeGreaterThan(moved.sequence);
  expect([made, moved].map((event) => String(event.startDate))).toEqual([
    "2038-06-15T10:00:00Z",
    "2038-06-16T11:00:00Z",
  ]);
  expect(cancelled.component.getFirstPropertyValue("status")).toBe("CANCELLED");
});

test("the method, organizer and stamp are the caller's, so the same call gives the same text", () => {
  const options = { ...ENTRY, method: "CANCEL", organizer: { name: "", email: "desk@example.com" } };
  const text = icsOf(BOOKING, options);
  expect(read(text).getFirstPropertyValue("method")).toBe("CANCEL");
  expect(eventIn(text).getFirstPropertyValue("organizer")).toMatch(/^mailto:desk@example.com$/i);
  expect(String(eventIn(text).getFirstPropertyValue("dtstamp"))).toBe("2038-06-01T00:00:00Z");
  expect(icsOf(BOOKING, options)).toBe(text);
  expect(icsOf(BOOKING, ENTRY)).not.toContain("METHOD");
});

test.each([
  "Guest, Sample; Jr.: the second",
  'Sample "Sam" Guest ^n',
  "Sample\nEND:VEVENT\nBEGIN:VEVENT",
  "見本 花子".repeat(30),
  "ضيف é ".repeat(20).trim(),
  ...[0, 1, 2, 3].map((shift) => "x".repeat(shift) + "😀𠮷".repeat(40)),
])("%j comes back as a name, a title and a description", (text) => {
  const calendar = read(icsOf(withContact({ name: text }), { ...ENTRY, title: text, description: text }));
  const [event, ...others] = calendar.getAllSubcomponents("vevent");
  expect(others).toEqual([]);
  expect(event.getFirstProperty("attendee").getParameter("cn")).toBe(text);
  expect(["summary", "description"].map((name) => event.getFirstPropertyValue(name))).toEqual([text, text]);
});

test("control characters are dropped, and a backslash stays one", () => {
  const event = eventIn(icsOf(withContact({ name: "A\u0000B" }), { ...ENTRY, title: "a\u001b\\nb" }));
  expect(event.getFirstPropertyValue("summary")).toBe("a\\nb");
});

test("an address is a valid URI, and a guest without one is no attendee", () => {
  const attendeeOf = (booking) => eventIn(icsOf(booking, ENTRY)).getFirstPropertyValue("attendee");
  expect(attendeeOf(withContact({ email: "r&d+a?b@example.com" }))).toMatch(/^mailto:r%26d\+a%3Fb@example.com$/i);
  expect(attendeeOf(withContact({ email: null }))).toBeNull();
  expect(attendeeOf({ ...BOOKING, contact: null })).toBeNull();
});

test("a feed's name cannot start a line of its own", () => {
  const feed = read(icsFeedOf("Room 1\r\nMETHOD:CANCEL", [BOOKING], () => ENTRY));
  expect(feed.getFirstPropertyValue("method")).toBeNull();
  expect(feed.getFirstSubcomponent("vevent").hasProperty("attendee")).toBe(false);
});

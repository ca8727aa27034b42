import { expect, test } from "vitest";
import { lagging, listProblems, oversold, trailProblems } from "./checks.ts";

const at = (hour) => new Date(Date.UTC(2098, 0, 1, hour)).toISOString();

const seen = (reference, service, hour, more) => ({
  reference,
  service,
  status: "confirmed",
  startsAt: at(hour),
  endsAt: at(hour + 1),
  attendees: 1,
  staff: null,
  revision: 3,
  ...more,
});

const booking = seen("A", "desk", 10);
const promise = { booking, changes: ["created", "rescheduled"] };
const [CREATED, MOVED, MAIL] = ["created", "rescheduled", "notification_sent"];
const eventsOf = (...types) => types.map((type, index) => ({ type, sequence: index + 1 }));
const events = eventsOf(CREATED, MAIL, MOVED, MAIL);

test("true observations pass", () => {
  const listed = [{ ...booking, revision: 4 }];
  expect(lagging([promise], listed)).toEqual([]);
  expect(listProblems([promise], listed)).toEqual([]);
  expect(trailProblems(promise, { booking, events })).toEqual([]);
});

test.each([
  ["a lost booking", null, "lost"],
  ["another time", { booking: seen("A", "desk", 9), events }, "stored A"],
  ["a lost move", { booking, events: eventsOf(CREATED, MAIL, MAIL) }, "stored created"],
  ["a move made twice", { booking, events: eventsOf(CREATED, MAIL, MOVED, MOVED, MAIL) }, "rescheduled,rescheduled"],
  ["a forgotten mail", { booking, events: events.slice(0, 3) }, "1 mails"],
  ["a gap", { booking, events: events.with(3, { type: MAIL, sequence: 5 }) }, "gap"],
])("a trail with %s fails", (_, trail, problem) => {
  expect(trailProblems(promise, trail)).toEqual([expect.stringContaining(problem)]);
});

test("a list that is behind, short of a booking or has a double fails", () => {
  expect(lagging([promise], [])).toHaveLength(1);
  expect(lagging([promise], [booking])).toHaveLength(1);
  expect(listProblems([promise], [])).toEqual([expect.stringContaining("not listed: A")]);
  expect(listProblems([promise], [booking, seen("B", "desk", 10)])).toEqual([
    expect.stringContaining("never acknowledged: B"),
  ]);
});

const pupil = (reference, attendees) => seen(reference, "class", 13, { attendees, staff: "first" });
const night = (reference, hour) => seen(reference, "night", hour, { endsAt: at(hour + 2), staff: "first" });

test.each([
  ["desk", [booking, seen("B", "desk", 10)], seen("C", "desk", 10)],
  ["class", [pupil("A", 3), pupil("B", 3)], pupil("C", 1)],
  ["hall", [pupil("A", 1)], seen("B", "scan", 13, { staff: "second" })],
  ["first", [pupil("A", 1)], seen("B", "therapy", 13, { staff: "first" })],
  ["first", [night("A", 23), night("B", 21)], night("C", 24)],
])("one booking too many for %s is counted, unless it is cancelled", (name, full, extra) => {
  expect(oversold([...full, { ...extra, status: "cancelled" }])).toEqual([]);
  expect(oversold([...full, extra])).toEqual([`${name} is oversold at ${extra.startsAt}`]);
});

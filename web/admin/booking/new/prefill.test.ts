import { expect, test } from "vitest";
import { linkedChoice, linkedService, linkedSlot } from "./prefill.ts";

const [piano, voice] = [
  { slug: "piano", staff: [] },
  { slug: "voice", staff: [{ slug: "alto", name: "Sample Alto" }] },
];

test.each([
  ["service=voice", voice],
  ["staff=alto", voice],
  ["service=gone", piano],
])("?%s opens its service", (query, service) => {
  expect(linkedService([piano, voice], new URLSearchParams(query))).toBe(service);
});

test.each([
  ["date=2038-06-15&staff=alto", { date: "2038-06-15", staff: "alto" }],
  ["date=2038-06-31&staff=tenor", {}],
  ["date=2038-05-31", {}],
  ["date=soon", {}],
])("?%s keeps only what can be booked", (query, choice) => {
  expect(linkedChoice(voice, new URLSearchParams(query), "2038-06-01")).toEqual(choice);
});

test.each([
  ["date=2038-06-15&time=10:10", "2038-06-15T01:10:00.000Z"],
  ["startsAt=2038-06-15T01:10:00Z", "2038-06-15T01:10:00.000Z"],
  ["date=2038-06-15&time=25:00", undefined],
  ["time=10:10", undefined],
  ["startsAt=2038-06-15T10:10", undefined],
  ["startsAt=2038-05-15T01:10:00Z", undefined],
])("a link with %s keeps the time %s", (search, startsAt) => {
  const service = { slug: "cut", staff: [], timezone: "Asia/Tokyo", duration: { default: 30 }, attendees: { min: 1 } };
  expect(linkedSlot(service, new URLSearchParams(search), Date.UTC(2038, 5))?.startsAt).toBe(startsAt);
});

import { expect, test } from "vitest";
import { linkedChoice, linkedService } from "./prefill.ts";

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

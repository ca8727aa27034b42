import { expect, test } from "vitest";
import { contactOfTyped, likelyLength, likelyService } from "./gap.ts";

const service = (slug, staff, more = {}) => ({
  slug,
  staff: staff.map((each) => ({ slug: each, name: each })),
  resources: [],
  capacityUnit: "bookings",
  duration: { default: 30, min: 30, max: 60, step: 30 },
  ...more,
});
const services = [
  service("yoga", ["ann"], { capacityUnit: "seats" }),
  service("cut", ["ann", "bo"]),
  service("colour", ["bo"], { resources: ["basin"] }),
];
const likely = (gap, last) => likelyService(services, gap, last && { service: last })?.slug;

test("a gap suggests the caller's last service only where its person offers it, and no class", () => {
  expect(likely({ staff: "bo" }, "colour")).toBe("colour");
  expect(likely({ staff: "ann" }, "colour")).toBe("cut");
  expect(likely({ staff: "ann" }, "yoga")).toBe("cut");
  expect(likely({ resource: "basin" })).toBe("colour");
  expect(likely({ service: "yoga" }, "cut")).toBe("yoga");
});

test("a length is the gap's, else the caller's usual one, but not a squeeze", () => {
  const [, cut, colour] = services;
  expect(likelyLength(cut, { durationMinutes: 20 }, { service: "cut", durationMinutes: 60 })).toBe(20);
  expect(likelyLength(colour, { service: "cut", durationMinutes: 20 }, null)).toBe(30);
  expect(likelyLength(cut, {}, { service: "cut", durationMinutes: 60 })).toBe(60);
  expect(likelyLength(cut, {}, { service: "cut", durationMinutes: 20 })).toBe(30);
});

test.each([
  ["Sample Guest", "name", "Sample Guest"],
  ["０９０-5550 100", "phone", "090-5550 100"],
  ["guest@example.com", "email", "guest@example.com"],
])("%s is a %s", (typed, field, value) => {
  expect(contactOfTyped(typed)).toEqual({ name: "", phone: "", email: "", [field]: value });
});

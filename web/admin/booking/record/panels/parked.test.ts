import { expect, test } from "vitest";
import { hasParked } from "./parked.ts";

const attempt = (status, more) => ({
  type: "booking_confirmed",
  provider: "log",
  recipient: "guest@example.com",
  status,
  ...more,
});

test.each([
  ["nothing later", [], true],
  ["a retry under way", [attempt("failed")], false],
  ["a retry that was given up too", [attempt("parked")], true],
  ["a later message that went out", [attempt("sent", { type: "booking_cancelled" })], false],
  ["a message to someone else", [attempt("sent", { recipient: "desk@example.com" })], true],
])("a parked message followed by %s", (_, later, expected) => {
  expect(hasParked([attempt("parked"), ...later])).toBe(expected);
});

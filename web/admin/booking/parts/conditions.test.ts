import { expect, test } from "vitest";
import { checkIn } from "../../../../domain/booking/lifecycle/check-in.ts";
import { isRefusal } from "../../../../domain/core/refusal.ts";
import { DAY_MS } from "../../../../domain/core/time/days.ts";
import { STAFF } from "../../../../domain/testing/diary.ts";
import { mayCheckIn } from "./conditions.ts";

const view = { status: "confirmed", startsAt: "2038-06-15T10:00:00Z", endsAt: "2038-06-15T11:00:00Z" };
const place = { startsAtMs: Date.parse(view.startsAt), endsAtMs: Date.parse(view.endsAt) };

test.each([
  ["just before it opens", place.startsAtMs - DAY_MS - 1, false],
  ["as it opens", place.startsAtMs - DAY_MS, true],
  ["just before it closes", place.endsAtMs + DAY_MS - 1, true],
  ["as it closes", place.endsAtMs + DAY_MS, false],
])("the desk offers check-in only while the rule book takes it: %s", (_, nowMs, isOpen) => {
  const booking = { status: "confirmed", stage: "booked", place };
  expect(isRefusal(checkIn(booking, { type: "check_in", actor: STAFF }, { nowMs }))).toBe(!isOpen);
  expect(mayCheckIn(view, nowMs)).toBe(isOpen);
});

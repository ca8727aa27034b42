import { expect, test } from "vitest";
import { HOUR_MS } from "../../core/time/days.ts";
import { evolve } from "../state/evolve.ts";
import { losesCredit } from "./fees.ts";

const GUEST = { type: "guest" };
const near = { status: "confirmed", credit: { creditReturnHours: 24 }, place: { startsAtMs: 2 * HOUR_MS } };

const movedFarOut = (data) =>
  evolve(near, { type: "rescheduled", sequence: 4, atMs: 0, data: { place: { startsAtMs: 100 * HOUR_MS }, ...data } });

test("moving further out does not win back a credit that was due", () => {
  expect(losesCredit(near, GUEST, 0)).toBe(true);
  expect(losesCredit(movedFarOut({ isCreditDue: true }), GUEST, 0)).toBe(true);
  expect(losesCredit(movedFarOut({}), GUEST, 0)).toBe(false);
});

import { expect, test } from "vitest";
import { cancellationTermsOf } from "../../../domain/booking/pricing/fees.ts";
import { HOUR_MS } from "../../../domain/core/time/days.ts";
import { termsOfAll } from "./visit-terms.ts";

const START = new Date(100 * HOUR_MS).toISOString();

const part = (hour, totalMinor, withinHours, cutoffMinutes = 0) =>
  cancellationTermsOf(
    {
      status: "confirmed",
      place: { startsAtMs: hour * HOUR_MS },
      price: { totalMinor, cancellationFees: [{ withinHours, percent: 50 }] },
    },
    0,
    cutoffMinutes,
  );

const feesOf = ({ steps }) => steps.map(({ fromMs, feeMinor }) => [fromMs / HOUR_MS, feeMinor]);

test("the fees of a visit's parts add up as each falls due", () => {
  const terms = termsOfAll([part(100, 4000, 24), part(101, 6000, 48), part(102, 1000, 200)], START);
  expect(terms.feeMinor).toBe(500);
  expect(feesOf(terms)).toEqual([
    [53, 3500],
    [76, 5500],
  ]);
});

test("nothing is told of the time after the first part's start, or after any part's cutoff", () => {
  expect(feesOf(termsOfAll([part(100, 4000, 24), part(103, 6000, 2)], START))).toEqual([[76, 2000]]);
  const terms = termsOfAll([part(100, 4000, 24), part(101, 6000, 48, 30 * 60)], START);
  expect([feesOf(terms), terms.cutoff.fromMs / HOUR_MS]).toEqual([[[53, 3000]], 71]);
});

// The rows of a message that are about money.
import { cancellationTermsOf } from "../booking/pricing/fees.ts";
import { type Line, priceLinesOf, statementOf } from "../booking/pricing/statement.ts";
import type { Booking } from "../booking/state/booking.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { Locale } from "../core/locale.ts";
import { formatAmount } from "../core/money.ts";
import { fill } from "../core/text/fill.ts";
import type { Details } from "./layout.ts";
import { noticeStrings } from "./strings.ts";

export interface Costs {
  booking: Booking;
  /** When the message is written. It tells the terms that apply from then on. */
  atMs: number;
  /** Set where it tells of a cancellation: what that cost, for each date that cost something. */
  fees?: { startsAtMs: number; feeMinor: number }[] | undefined;
  /** It is about several dates of a series. */
  isPerDate: boolean;
}

interface Writer {
  words: typeof noticeStrings.en.mail.costs;
  money(amountMinor: number): string;
  time(instantMs: number): string;
}

function feeRowsOf({ fees = [], isPerDate }: Costs, { words, money, time }: Writer): Details {
  const lines = fees.map(({ startsAtMs, feeMinor }) =>
    isPerDate ? fill(words.feeForDate, { amount: money(feeMinor), date: time(startsAtMs) }) : money(feeMinor),
  );
  const totalMinor = fees.reduce((sum, { feeMinor }) => sum + feeMinor, 0);
  if (fees.length > 1) lines.unshift(fill(words.feeInAll, { amount: money(totalMinor) }));
  return [[words.fee, lines.join("\n")]];
}

function chargeRowsOf({ booking, isPerDate }: Costs, { words, money }: Writer): Details {
  const { price, stage, status, place, adjustmentsMinor } = booking;
  if (!price) return [];
  const { lines, owedMinor } = statementOf(booking);
  const isWaiting = stage !== "booked" && isLive(status);
  if (!isLive(status) && owedMinor === 0 && !adjustmentsMinor) return [];
  const textOf = ({ kind, name, quantity, amountMinor }: Line): string[] =>
    kind === "add_on" || kind === "discount" || kind === "fee" || kind === "adjustment"
      ? [fill(words.lines[kind], { name: name ?? "", quantity, amount: money(amountMinor) })]
      : [];
  return [
    [isPerDate ? words.totalPerDate : words.total, money(isWaiting ? price.totalMinor : owedMinor)],
    [words.includes, (isWaiting ? priceLinesOf(price, place.attendees) : lines).flatMap(textOf).join("\n")],
  ];
}

/** Payments are recorded date by date, so a message about several says nothing of them. */
function balanceRowsOf({ booking, isPerDate }: Costs, { words, money }: Writer): Details {
  const { paidMinor, balanceMinor } = statementOf(booking);
  if (paidMinor === 0 || isPerDate) return [];
  return [
    [words.paid, money(paidMinor)],
    [balanceMinor < 0 ? words.toRefund : words.toPay, balanceMinor === 0 ? null : money(Math.abs(balanceMinor))],
  ];
}

function termsOf({ booking, atMs, isPerDate }: Costs, { words, money, time }: Writer): string[] {
  const { status, price, credit } = booking;
  const terms = cancellationTermsOf(booking, atMs);
  const now = fill(isPerDate ? words.firstCostsNow : words.costsNow, { amount: money(terms.feeMinor) });
  // A share of nothing is no fee, as where a plan pays it all.
  const tiers = (price && price.totalMinor > 0 ? price.cancellationFees : []).toSorted(
    (a, b) => b.withinHours - a.withinHours,
  );
  const later = isPerDate
    ? tiers.map(({ withinHours, percent }) => fill(words.tier, { hours: withinHours, percent }))
    : terms.steps.map(({ fromMs, percent, feeMinor }) =>
        fill(words.step, { when: time(fromMs), percent, amount: money(feeMinor) }),
      );
  if (terms.confirmedFeeMinor > terms.feeMinor)
    later.unshift(fill(words.onceConfirmed, { amount: money(terms.confirmedFeeMinor) }));
  const lines =
    terms.feeMinor > 0 ? [now] : later.length > 0 && status !== "confirmed" ? [words.freeUntilConfirmed] : [];
  lines.push(...later);
  if (!credit?.quota || isPerDate) return lines;
  if (terms.losesCredit) return [...lines, words.creditDue];
  return terms.creditUntilMs === null
    ? lines
    : [...lines, fill(words.creditUntil, { when: time(terms.creditUntilMs) })];
}

/** `time` writes an instant as the rest of the message does. */
export function costRowsOf(costs: Costs, locale: Locale, time: Writer["time"]): Details {
  const { price, status } = costs.booking;
  const words = noticeStrings[locale].mail.costs;
  const writer = {
    words,
    time,
    money: (minor: number): string => (price ? formatAmount(locale, minor, price.currency) : ""),
  };
  return [
    ...(costs.fees ? feeRowsOf(costs, writer) : chargeRowsOf(costs, writer)),
    ...balanceRowsOf(costs, writer),
    [words.terms, isLive(status) ? termsOf(costs, writer).join("\n") : null],
  ];
}

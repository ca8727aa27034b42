// The rows of a message that are about money.

import { type CancellationTerms, tiersBefore, withdrawalOnly } from "../booking/pricing/fees.ts";
import { isCalledOff, type Line, priceLinesOf, statementOf } from "../booking/pricing/statement.ts";
import type { Booking } from "../booking/state/booking.ts";
import type { Together } from "../booking/state/events.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { Locale } from "../core/locale.ts";
import { formatAmount } from "../core/money.ts";
import { sumOf } from "../core/sum.ts";
import { fill } from "../core/text/fill.ts";
import type { Details } from "./layout.ts";
import { noticeStrings } from "./strings.ts";

export interface Costs {
  booking: Booking;
  /** Those that apply from when the message is written. */
  terms: CancellationTerms;
  /** Set where it tells of a cancellation: what that cost, for each date that cost something. */
  fees?: { startsAtMs: number; feeMinor: number }[] | undefined;
  /** Set where it is about several dates of a series: what is known of the others. */
  together?: Together | undefined;
}

export interface Writer {
  words: typeof noticeStrings.en.mail.costs;
  money(amountMinor: number): string;
  time(instantMs: number): string;
}

function feeRowsOf({ fees = [], together }: Costs, { words, money, time }: Writer): Details {
  const lines = fees.map(({ startsAtMs, feeMinor }) =>
    together ? fill(words.feeForDate, { amount: money(feeMinor), date: time(startsAtMs) }) : money(feeMinor),
  );
  const totalMinor = fees.reduce((sum, { feeMinor }) => sum + feeMinor, 0);
  if (fees.length > 1) lines.unshift(fill(words.feeInAll, { amount: money(totalMinor) }));
  return [[words.fee, lines.join("\n")]];
}

/** What a booking costs, and the lines of that which need naming. Null where there is nothing to say. */
export function chargeOf(booking: Booking, { words, money }: Writer): { totalMinor: number; extras: string[] } | null {
  const { price, stage, status, place, adjustmentsMinor } = booking;
  if (!price) return null;
  const { lines, owedMinor } = statementOf(booking);
  const isWaiting = stage !== "booked" && isLive(status);
  if (!isLive(status) && owedMinor === 0 && !adjustmentsMinor) return null;
  const wordings = isCalledOff(lines) ? { ...words.lines, fee: words.lines.cancellation } : words.lines;
  const textOf = ({ kind, name, quantity, amountMinor }: Line): string[] =>
    kind === "add_on" || kind === "discount" || kind === "fee" || kind === "adjustment"
      ? [fill(wordings[kind], { name: name ?? "", quantity, amount: money(amountMinor) })]
      : [];
  return {
    totalMinor: isWaiting ? price.totalMinor : owedMinor,
    extras: (isWaiting ? priceLinesOf(price, place.attendees) : lines).flatMap(textOf),
  };
}

function chargeRowsOf({ booking, together }: Costs, writer: Writer): Details {
  const { words, money } = writer;
  if (booking.price && together?.hasOtherTotals)
    return isLive(booking.status) ? [[words.total, words.totalsDiffer]] : [];
  const charge = chargeOf(booking, writer);
  if (!charge) return [];
  return [
    [together ? words.totalPerDate : words.total, money(charge.totalMinor)],
    [words.includes, charge.extras.join("\n")],
  ];
}

export const paymentRowsOf = (paidMinor: number, balanceMinor: number, { words, money }: Writer): Details =>
  paidMinor === 0
    ? []
    : [
        [words.paid, money(paidMinor)],
        [balanceMinor < 0 ? words.toRefund : words.toPay, balanceMinor === 0 ? null : money(Math.abs(balanceMinor))],
      ];

/** A message about several dates adds their payments up only once they are called off. */
function balanceRowsOf({ booking, together }: Costs, writer: Writer): Details {
  const own = statementOf(booking);
  const othersFeeMinor = sumOf(together?.withFeesMinor ?? []);
  const paidMinor = own.paidMinor + (together?.withPaidMinor ?? 0);
  const balanceMinor = own.owedMinor + othersFeeMinor - paidMinor;
  return together && isLive(booking.status) ? [] : paymentRowsOf(paidMinor, balanceMinor, writer);
}

function forfeitsOf({ booking, terms, together }: Costs, { words, money, time }: Writer): string[] {
  const { status, price, credit, mayCancelFree } = booking;
  const now = fill(together ? words.firstCostsNow : words.costsNow, { amount: money(terms.feeMinor) });
  // A share of nothing is no fee, as where a plan pays it all.
  const tiers = tiersBefore(terms, price && price.totalMinor > 0 && !mayCancelFree ? price.cancellationFees : []);
  const later = together
    ? tiers.map(({ withinHours, percent }) => fill(words.tier, { hours: withinHours, percent }))
    : terms.steps.map(({ fromMs, percent, feeMinor }) =>
        fill(words.step, { when: time(fromMs), percent, amount: money(feeMinor) }),
      );
  if (terms.confirmedFeeMinor > terms.feeMinor)
    later.unshift(fill(words.onceConfirmed, { amount: money(terms.confirmedFeeMinor) }));
  const lines =
    terms.feeMinor > 0 ? [now] : later.length > 0 && status !== "confirmed" ? [words.freeUntilConfirmed] : [];
  lines.push(...later);
  if (!credit?.quota || booking.isCreditWithdrawn) return lines;
  if (together) {
    const hours = credit.creditReturnHours;
    return [
      ...lines,
      ...(hours > 0 ? [fill(words.creditWithin, { hours })] : []),
      ...(terms.losesCredit ? [words.firstCreditDue] : []),
    ];
  }
  if (terms.losesCredit) return [...lines, words.creditDue];
  return terms.creditUntilMs === null
    ? lines
    : [...lines, fill(words.creditUntil, { when: time(terms.creditUntilMs) })];
}

const closedWithin = (minutes: number, { words }: Writer): string =>
  minutes % 60 === 0
    ? fill(words.closedWithinHours, { hours: minutes / 60 })
    : fill(words.closedWithinMinutes, { minutes });

/** Past the cutoff there is no cancelling whose cost could be told. */
export function termsOf(costs: Costs, writer: Writer): string[] {
  const { booking, terms, together } = costs;
  const { words, time } = writer;
  const { cutoff } = terms;
  if (!cutoff) return forfeitsOf(costs, writer);
  if (together) {
    const open = cutoff.hasPassed ? { ...terms, feeMinor: 0, confirmedFeeMinor: 0, losesCredit: false } : terms;
    return [...forfeitsOf({ ...costs, terms: open }, writer), closedWithin(cutoff.minutes, writer)];
  }
  if (!cutoff.hasPassed) return [...forfeitsOf(costs, writer), fill(words.closedFrom, { when: time(cutoff.fromMs) })];
  if (booking.status === "confirmed") return [words.closed];
  const withdrawing = { ...costs, terms: withdrawalOnly(terms) };
  return [...forfeitsOf(withdrawing, writer), words.closedOnceConfirmed];
}

/** `time` writes an instant as the rest of the message does. */
export const writerOf = (locale: Locale, currency: string | undefined, time: Writer["time"]): Writer => ({
  words: noticeStrings[locale].mail.costs,
  time,
  money: (minor) => (currency ? formatAmount(locale, minor, currency) : ""),
});

export function costRowsOf(costs: Costs, locale: Locale, time: Writer["time"]): Details {
  const { price, status } = costs.booking;
  const writer = writerOf(locale, price?.currency, time);
  const { words } = writer;
  return [
    ...(costs.fees ? feeRowsOf(costs, writer) : chargeRowsOf(costs, writer)),
    ...balanceRowsOf(costs, writer),
    [words.terms, isLive(status) ? termsOf(costs, writer).join("\n") : null],
  ];
}

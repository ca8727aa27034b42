import type { JSX } from "preact";
import { type CancellationTerms, cancellationTermsOf, type UnderTerms } from "../../../domain/booking/pricing/fees.ts";
import type { TermsView } from "../../../domain/booking/schemas/extras.ts";
import type { Price } from "../../../domain/booking/state/agreed.ts";
import { formatDateTime } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { formatNotice } from "./notice-period.ts";
import { extras } from "./strings.ts";

const words = extras.terms;

interface Props {
  terms: CancellationTerms | null | undefined;
  price: Price | null;
  zone: string;
  /** It is about every date of a series, and `terms` are those of the first. */
  isSeries?: boolean;
}

/** As the server gave them. */
export const termsOf = ({ steps, creditUntil, creditReturnHours: _, ...terms }: TermsView): CancellationTerms => ({
  ...terms,
  steps: steps.map(({ from, ...step }) => ({ ...step, fromMs: Date.parse(from) })),
  creditUntilMs: creditUntil === null ? null : Date.parse(creditUntil),
});

/** For a time that is still to be booked, or moved to. */
export const termsAt = (startsAt: string, booking: Omit<UnderTerms, "place">): CancellationTerms =>
  cancellationTermsOf({ ...booking, place: { startsAtMs: Date.parse(startsAt) } }, Date.now());

function feesInWords({ terms, price, zone, isSeries }: Props): string[] {
  if (!terms || !price) return [];
  const { feeMinor, confirmedFeeMinor, steps } = terms;
  const money = (amountMinor: number): string => formatMoney(amountMinor, price.currency);
  const tiers =
    price.totalMinor > 0 && price.cancellationFees.some(({ percent }) => percent > 0) ? price.cancellationFees : [];
  if (isSeries) {
    return [
      ...tiers
        .toSorted((a, b) => a.withinHours - b.withinHours)
        .map(({ withinHours, percent }) => words.tier(formatNotice(withinHours), percent)),
      ...(confirmedFeeMinor > 0
        ? [words.firstCosts(money(confirmedFeeMinor))]
        : tiers.length > 0
          ? [words.freeEarlier]
          : []),
    ];
  }
  const later = steps.map((step) =>
    words.from(formatDateTime(step.fromMs, zone), step.feeMinor > 0 ? money(step.feeMinor) : null),
  );
  const once = confirmedFeeMinor > feeMinor ? [words.onceConfirmed(money(confirmedFeeMinor))] : [];
  const now = feeMinor > 0 ? [words.costsNow(money(feeMinor))] : tiers.length > 0 ? [words.freeNow] : [];
  return [...now, ...once, ...later];
}

function creditInWords({ terms, zone, isSeries }: Props): string[] {
  if (terms?.losesCredit) return [isSeries ? words.firstCreditDue : words.creditDue];
  if (!terms || terms.creditUntilMs === null || isSeries) return [];
  return [
    terms.creditUntilMs > Date.now()
      ? words.creditUntil(formatDateTime(terms.creditUntilMs, zone))
      : words.creditOnceConfirmed,
  ];
}

/** How payment is made, and what cancelling costs from now on. */
export function Terms(props: Props): JSX.Element | null {
  const sentences = [
    ...(props.price?.totalMinor ? [extras.settledDirectly] : []),
    ...feesInWords(props),
    ...creditInWords(props),
  ];
  if (sentences.length === 0) return null;
  return (
    <ul class="terms muted small">
      {sentences.map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}

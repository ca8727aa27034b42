import type { JSX } from "preact";
import {
  type CancellationTerms,
  cancellationTermsOf,
  tiersBefore,
  type UnderTerms,
  withdrawalOnly,
} from "../../../domain/booking/pricing/fees.ts";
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
  /** It is, or will be, a request, an invitation or a place in line, which can be withdrawn past the cutoff. */
  isUnconfirmed: boolean;
}

/** As the server gave them. */
export const termsOf = ({
  steps,
  creditUntil,
  creditReturnHours: _,
  cutoff,
  ...terms
}: TermsView): CancellationTerms => ({
  ...terms,
  steps: steps.map(({ from, ...step }) => ({ ...step, fromMs: Date.parse(from) })),
  creditUntilMs: creditUntil === null ? null : Date.parse(creditUntil),
  cutoff: cutoff && { ...cutoff, fromMs: Date.parse(cutoff.from) },
});

/** For a time that is still to be booked, or moved to. */
export const termsAt = (
  startsAt: string,
  booking: Omit<UnderTerms, "place">,
  cutoffMinutes?: number,
): CancellationTerms =>
  cancellationTermsOf({ ...booking, place: { startsAtMs: Date.parse(startsAt) } }, Date.now(), cutoffMinutes);

function feesInWords({ terms, price, zone, isSeries }: Props): string[] {
  if (!terms || !price) return [];
  const { feeMinor, confirmedFeeMinor, steps } = terms;
  const money = (amountMinor: number): string => formatMoney(amountMinor, price.currency);
  const tiers =
    price.totalMinor > 0 && price.cancellationFees.some(({ percent }) => percent > 0) ? price.cancellationFees : [];
  if (isSeries) {
    const reached = tiersBefore(terms, tiers);
    const shares = reached
      .toReversed()
      .map(({ withinHours, percent }) => words.tier(formatNotice(withinHours), percent));
    if (terms.cutoff?.hasPassed) return shares;
    if (confirmedFeeMinor > 0) return [...shares, words.firstCosts(money(confirmedFeeMinor))];
    return shares.length > 0 ? [...shares, words.freeEarlier] : [];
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

/** Past the cutoff there is no cancelling whose cost could be told. */
function cancellingInWords(props: Props): string[] {
  const { terms, zone, isSeries, isUnconfirmed } = props;
  const costs = [...feesInWords(props), ...creditInWords(props)];
  if (!terms?.cutoff) return costs;
  const { fromMs, minutes, hasPassed } = terms.cutoff;
  if (isSeries) return [...costs, words.closedWithin(formatNotice(minutes / 60))];
  if (!hasPassed) return [...costs, words.closedFrom(formatDateTime(fromMs, zone))];
  if (!isUnconfirmed) return [words.closed];
  const withdrawing = { ...props, terms: withdrawalOnly(terms) };
  return [...feesInWords(withdrawing), ...creditInWords(withdrawing), words.closedOnceConfirmed];
}

/** How payment is made, and what cancelling costs from now on. */
export function Terms(props: Props): JSX.Element | null {
  const sentences = [...(props.price?.totalMinor ? [extras.settledDirectly] : []), ...cancellingInWords(props)];
  if (sentences.length === 0) return null;
  return (
    <ul class="terms muted small">
      {sentences.map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}

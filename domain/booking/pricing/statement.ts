// A booking's money. Every screen, mail, export and preview reads it from here, and none does sums of its own.
import type { Price } from "../state/agreed.ts";
import { type Booking, isNoShow } from "../state/booking.ts";
import { isLive, type LineKind } from "../state/vocabulary.ts";

/** Discounts and refunds are negative. */
export interface Line {
  kind: LineKind;
  amountMinor: number;
  /** An add-on's name. */
  name: string | null;
  /** People for a price, and pieces for an add-on. */
  quantity: number;
}

export interface Statement {
  /** The charges, then the payments, the refunds and the tips. */
  lines: Line[];
  /** The sum of the charges. */
  owedMinor: number;
  /** Payments less refunds. */
  paidMinor: number;
  /** What is left to pay or, if negative, to refund. */
  balanceMinor: number;
  /** They count in neither of the sums. */
  tipsMinor: number;
}

export type Accounted = Pick<
  Booking,
  | "status"
  | "stage"
  | "price"
  | "isUnanswered"
  | "isExcused"
  | "owesFloor"
  | "feeFloorMinor"
  | "feeMinor"
  | "adjustmentsMinor"
  | "paidMinor"
  | "refundedMinor"
  | "tipsMinor"
> & { place: { attendees: number } };

const line = (kind: LineKind, amountMinor: number, quantity = 1, name: string | null = null): Line[] =>
  amountMinor === 0 && kind !== "price" && kind !== "add_on" ? [] : [{ kind, amountMinor, name, quantity }];

const sumOf = (lines: readonly Line[]): number => lines.reduce((sum, { amountMinor }) => sum + amountMinor, 0);

/** They add up to the price's total. */
export function priceLinesOf(price: Price, attendees: number): Line[] {
  const people = price.per === "attendee" ? attendees : 1;
  return [
    ...line("price", price.amountMinor * people, people),
    ...price.addOns.flatMap(({ name, quantity, amountMinor }) =>
      line("add_on", amountMinor * quantity, quantity, name),
    ),
    ...line("discount", -(price.discountMinor ?? 0)),
  ];
}

/** What a late change adds to the price, so that the booking costs no less than cancelling would have. */
export const lateFeeMinorOf = (booking: Accounted): number =>
  isNoShow(booking) || (isLive(booking.status) && booking.owesFloor)
    ? Math.max(0, (booking.feeFloorMinor ?? 0) - (booking.price?.totalMinor ?? 0))
    : 0;

/** Coming and staying away cost the price. Any other end costs its fee. */
function chargesOf(booking: Accounted): Line[] {
  const { price, stage, status, place, feeMinor = 0, adjustmentsMinor = [] } = booking;
  if (!price || stage !== "booked") return [];
  const charges =
    isLive(status) || isNoShow(booking)
      ? [...priceLinesOf(price, place.attendees), ...line("fee", lateFeeMinorOf(booking))]
      : line("fee", feeMinor);
  // The price may have fallen since a discount was given, which never turns it into money that the guest is owed.
  for (const each of adjustmentsMinor) charges.push(...line("adjustment", Math.max(each, -sumOf(charges))));
  return charges;
}

export function statementOf(booking: Accounted): Statement {
  const { paidMinor = 0, refundedMinor = 0, tipsMinor = 0 } = booking;
  const charges = chargesOf(booking);
  const owedMinor = sumOf(charges);
  return {
    lines: [
      ...charges,
      ...line("payment", paidMinor + refundedMinor),
      ...line("refund", -refundedMinor),
      ...line("tip", tipsMinor),
    ],
    owedMinor,
    paidMinor,
    balanceMinor: owedMinor - paidMinor,
    tipsMinor,
  };
}

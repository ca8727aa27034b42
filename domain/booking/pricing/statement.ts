// A booking's money. Every screen, mail, export and preview reads it from here, and none does sums of its own.
import { sumOf } from "../../core/sum.ts";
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
  | "waiversMinor"
  | "paidMinor"
  | "refundedMinor"
  | "tipsMinor"
> & { place: { attendees: number } };

const line = (kind: LineKind, amountMinor: number, quantity = 1, name: string | null = null): Line[] =>
  amountMinor === 0 && kind !== "price" && kind !== "add_on" ? [] : [{ kind, amountMinor, name, quantity }];

const totalOf = (lines: readonly Line[]): number => sumOf(lines.map(({ amountMinor }) => amountMinor));

/** Whether these are the lines of a booking that was called off, whose fee stands instead of its price. */
export const isCalledOff = (lines: readonly Line[]): boolean => !lines.some(({ kind }) => kind === "price");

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

/** The price may have fallen since a discount was given, which never turns it into money that the guest is owed. */
function adjustmentsOn(chargedMinor: number, { adjustmentsMinor = [] }: Accounted): number[] {
  let leftMinor = chargedMinor;
  return adjustmentsMinor.map((each) => {
    const amountMinor = Math.max(each, -leftMinor);
    leftMinor += amountMinor;
    return amountMinor;
  });
}

/** What each adjustment took off a late change's fee, as far as that fee would still stand without them. */
function standingWaiversOf(booking: Accounted): number[] {
  const { waiversMinor = [], feeFloorMinor = 0 } = booking;
  const unwaived = { ...booking, feeFloorMinor: feeFloorMinor + sumOf(waiversMinor) };
  let leftMinor = lateFeeMinorOf(unwaived) - lateFeeMinorOf(booking);
  return waiversMinor.map((each) => {
    const amountMinor = Math.min(each, leftMinor);
    leftMinor -= amountMinor;
    return amountMinor;
  });
}

/** Coming and staying away cost the price. Any other end costs its fee. A waived fee is shown with its waiver. */
function chargesOf(booking: Accounted): Line[] {
  const { price, stage, status, place } = booking;
  if (!price || stage !== "booked") return [];
  const costsPrice = isLive(status) || isNoShow(booking);
  const priceLines = costsPrice ? priceLinesOf(price, place.attendees) : [];
  const feeMinor = costsPrice ? lateFeeMinorOf(booking) : (booking.feeMinor ?? 0);
  const waiversMinor = standingWaiversOf(booking);
  return [
    ...priceLines,
    ...line("fee", feeMinor + sumOf(waiversMinor)),
    ...adjustmentsOn(totalOf(priceLines) + feeMinor, booking).flatMap((each, index) =>
      line("adjustment", each - (waiversMinor[index] ?? 0)),
    ),
  ];
}

export function statementOf(booking: Accounted): Statement {
  const { paidMinor = 0, refundedMinor = 0, tipsMinor = 0 } = booking;
  const charges = chargesOf(booking);
  const owedMinor = totalOf(charges);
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

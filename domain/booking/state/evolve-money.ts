import type { Price } from "./agreed.ts";
import type { Booking } from "./booking.ts";
import type { EventOf } from "./events.ts";

type MoneyEvent = EventOf<
  "repriced" | "paid" | "payment_voided" | "refunded" | "adjusted" | "credit_withdrawn" | "credit_restored"
>;

/** Where staff lower the price, the floor falls with it, so that it stands no further above the price than it did. */
export function floorUnderStaffPrice(booking: Booking, { totalMinor }: Price): { feeFloorMinor?: number } {
  const { feeFloorMinor: heldMinor = 0, price } = booking;
  const feeFloorMinor = totalMinor + Math.max(0, heldMinor - (price?.totalMinor ?? 0));
  return feeFloorMinor < heldMinor ? { feeFloorMinor } : {};
}

export function evolveMoney(booking: Booking, event: MoneyEvent): Partial<Booking> {
  const { paidMinor = 0, refundedMinor = 0, tipsMinor = 0, adjustmentsMinor = [] } = booking;
  switch (event.type) {
    case "repriced": {
      const { changes: _, ...agreed } = event.data;
      // Events of format version 1 do not say so themselves.
      return event.actor.type === "staff" ? { ...floorUnderStaffPrice(booking, agreed.price), ...agreed } : agreed;
    }
    case "paid": {
      const { amountMinor, tipMinor } = event.data;
      return { paidMinor: paidMinor + amountMinor, ...(tipMinor && { tipsMinor: tipsMinor + tipMinor }) };
    }
    case "payment_voided": {
      const { amountMinor, tipMinor } = event.data;
      return { paidMinor: paidMinor - amountMinor, ...(tipMinor && { tipsMinor: tipsMinor - tipMinor }) };
    }
    case "refunded": {
      const { amountMinor, tipMinor } = event.data;
      return {
        paidMinor: paidMinor - amountMinor,
        refundedMinor: refundedMinor + amountMinor,
        ...(tipMinor && { tipsMinor: tipsMinor - tipMinor }),
      };
    }
    case "adjusted": {
      const { amountMinor, waivedMinor = 0 } = event.data;
      return {
        adjustmentsMinor: [...adjustmentsMinor, amountMinor + waivedMinor],
        ...(waivedMinor && {
          feeFloorMinor: (booking.feeFloorMinor ?? 0) - waivedMinor,
          waiversMinor: [...adjustmentsMinor.map((_, index) => booking.waiversMinor?.[index] ?? 0), waivedMinor],
        }),
      };
    }
    case "credit_withdrawn": {
      const { claimId, price = booking.price, feeFloorMinor = 0 } = event.data;
      return {
        claimId,
        ...(price && { price }),
        isCreditWithdrawn: true,
        // A waiter is still to agree to the price.
        ...(booking.stage === "booked" && { mayCancelFree: true }),
        ...((feeFloorMinor || booking.feeFloorMinor || booking.isCreditDue) && {
          feeFloorMinor,
          owesFloor: true,
          isCreditDue: false,
          creditMinutes: 0,
        }),
      };
    }
    case "credit_restored": {
      const { claimId, price } = event.data;
      return {
        claimId,
        ...(price && { price }),
        isCreditWithdrawn: undefined,
        ...(booking.mayCancelFree && {
          mayCancelFree: undefined,
          staffMoves: [...(booking.staffMoves ?? []), { startsAtMs: null, atMs: event.atMs }],
        }),
      };
    }
  }
}

/** A booking that is called off costs only what the event says. That fee has the discounts in it already. */
export const withoutPrice = (
  booking: Booking,
  { feeMinor, isCreditLost }: EventOf<"expired">["data"],
): Partial<Booking> => ({
  ...(feeMinor && { feeMinor }),
  ...(isCreditLost && { isCreditLost }),
  ...(booking.adjustmentsMinor && { adjustmentsMinor: undefined, waiversMinor: undefined }),
});

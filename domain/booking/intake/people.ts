// Who may take a booking, for how long and at what rate, where people have their own terms.

import type { Service } from "../../catalog/service.ts";
import { hasOwnLengths, hasOwnPrices, lengthWith, rateRangeOf, rateWith } from "../../schedule/own-terms.ts";
import { ownMinutesOf } from "../../schedule/placement.ts";
import type { Booking } from "../state/booking.ts";

export interface OwnTerms {
  staff: string;
  /** Without the add-ons. */
  ownMinutes: number;
  /** Absent where the person makes no difference to the price. */
  amountMinor?: number | undefined;
}

const hasOwnTerms = (service: Service): boolean =>
  service.staffTerms !== undefined && (hasOwnPrices(service) || hasOwnLengths(service));

/** Undefined where everybody has the service's terms. */
export function newcomerTerms(service: Service, minutesWith: (staff: string) => number): OwnTerms[] | undefined {
  if (!hasOwnTerms(service)) return undefined;
  const isPriced = hasOwnPrices(service);
  return service.staff.map((staff) => ({
    staff,
    ownMinutes: minutesWith(staff),
    ...(isPriced && { amountMinor: rateWith(service, staff) ?? 0 }),
  }));
}

interface Moving {
  isGuest: boolean;
  /** The move names a person. */
  isChosen: boolean;
  /** The person whom it must have, named now or when it was booked. */
  bound: string | null;
  ownMinutes: number;
}

/** A booking that was agreed without a price, or in another currency, stays as it is. */
const agreedRateOf = (service: Service, { price }: Booking): number | undefined =>
  hasOwnPrices(service) && price?.currency === service.price?.currency ? price?.amountMinor : undefined;

/**
 * A waiter for anyone has agreed to the lowest rate, and is offered the time at that of the person who is free. They
 * need not accept it.
 */
function waiterTerms(service: Service, booking: Booking): OwnTerms[] {
  const agreed = agreedRateOf(service, booking);
  const lowest = rateRangeOf(service)?.min;
  const isAsAsked = (staff: string): boolean => staff === booking.preferredStaff;
  return service.staff.map((staff) => {
    const ownMinutes =
      hasOwnLengths(service) && !isAsAsked(staff) ? lengthWith(service, staff) : ownMinutesOf(booking.place);
    if (agreed === undefined || isAsAsked(staff)) return { staff, ownMinutes, amountMinor: agreed };
    const rate = rateWith(service, staff) ?? agreed;
    return { staff, ownMinutes, amountMinor: rate === lowest ? Math.min(agreed, rate) : rate };
  });
}

/**
 * With its own person, and whoever staff give it to, a booking keeps its rate and length. A person whom the guest
 * chooses brings theirs. Without a choice it goes to nobody dearer, and costs less with somebody cheaper.
 */
export function moverTerms(service: Service, booking: Booking, moving: Moving): OwnTerms[] | undefined {
  if (!hasOwnTerms(service)) return undefined;
  if (booking.status === "waitlisted") return waiterTerms(service, booking);
  const current = booking.place.staff;
  const agreed = agreedRateOf(service, booking);
  const rateOf = (staff: string | null): number => rateWith(service, staff) ?? 0;
  // Prices may have risen since, which must not shut out those who cost what the guest's own person does.
  const ceiling = Math.max(agreed ?? Number.POSITIVE_INFINITY, rateOf(current), rateRangeOf(service)?.min ?? 0);
  // Asking for another person's length by number must not get a guest more of this one's time, or less.
  const keptMinutes = moving.isGuest && hasOwnLengths(service) ? ownMinutesOf(booking.place) : moving.ownMinutes;
  // The terms of a person who has left the service are gone, so their length says nothing of a colleague's.
  const hasLeft = current !== null && !service.staff.includes(current);
  const currentPace = hasLeft && hasOwnLengths(service) ? undefined : lengthWith(service, current);

  return service.staff.flatMap((staff): OwnTerms[] => {
    if (!moving.isGuest || staff === current) return [{ staff, ownMinutes: keptMinutes, amountMinor: agreed }];
    if (staff !== moving.bound && rateOf(staff) > ceiling) return [];
    const theirs = lengthWith(service, staff);
    const ownMinutes = theirs === currentPace ? keptMinutes : theirs;
    if (agreed === undefined) return [{ staff, ownMinutes }];
    return [{ staff, ownMinutes, amountMinor: moving.isChosen ? rateOf(staff) : Math.min(agreed, rateOf(staff)) }];
  });
}

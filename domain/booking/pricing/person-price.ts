// Where people have their own prices, a booking's is known only once its person is.

import type { Service } from "../../catalog/service.ts";
import { isRefusal, type Refusal } from "../../core/refusal.ts";
import { atRate } from "../../schedule/own-terms.ts";
import type { Wish } from "../../schedule/placement.ts";
import type { Price } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";
import { priceOf, withRebate } from "./price.ts";
import { agree } from "./terms.ts";

type Request = Parameters<typeof agree>[1];
type Agreed = Exclude<ReturnType<typeof agree>, Refusal>;

/** Finds a place and agrees its terms. Bad input is named first, whether or not the time is free. */
export function agreeAndFind<Found extends { amountMinor?: number | undefined }>(
  service: Service,
  request: Request,
  wish: Wish,
  find: () => Found | Refusal,
): { found: Found; agreed: Agreed } | Refusal {
  const usual = agree(service, wish.terms ? { ...request, expectedTotalMinor: undefined } : request, wish.attendees);
  if (isRefusal(usual)) return usual;
  const found = find();
  if (isRefusal(found)) return found;
  const agreed = wish.terms ? agree(atRate(service, found.amountMinor), request, wish.attendees) : usual;
  return isRefusal(agreed) ? agreed : { found, agreed };
}

/** The wish without the people who lead to another total than the guest was shown, unless all of them do. */
export function atShownTotal(service: Service, request: Request, wish: Wish): Wish {
  const terms = wish.terms?.filter(
    ({ amountMinor }) => !isRefusal(agree(atRate(service, amountMinor), request, wish.attendees)),
  );
  return terms?.length ? { ...wish, terms } : wish;
}

/** Its price at another person's rate, with its add-ons, fees and plan as agreed. Null where nothing changes. */
export function priceAtRate(service: Service, booking: Booking, amountMinor: number | undefined): Price | null {
  const { price, place, credit, isCreditWithdrawn } = booking;
  if (!price || amountMinor === undefined || amountMinor === price.amountMinor) return null;
  const ordinary = priceOf(service, place.attendees, price.addOns, { ...price, amountMinor });
  return withRebate(ordinary, place.attendees, isCreditWithdrawn ? undefined : credit);
}

// What a move to another service settles beside the place.

import type { Service } from "../../catalog/service.ts";
import { isRefusal, type Refusal } from "../../core/refusal.ts";
import { MINUTE_MS } from "../../core/time/days.ts";
import { atRate, rateWith } from "../../schedule/own-terms.ts";
import type { Place } from "../../schedule/placement.ts";
import { termsUnder } from "../pricing/change-service.ts";
import { bindsFromMs, percentAt } from "../pricing/fees.ts";
import type { Booking } from "../state/booking.ts";
import type { Facts } from "../state/decision.ts";
import type { NewService, Terms } from "../state/events.ts";
import { floorUnderStaffPrice } from "../state/evolve-money.ts";

/**
 * Whether a higher share, or a cutoff, would apply from this moment only because the service changed. The same share
 * counts too where the booking leaves its plan, since it is then one of a price that the guest never agreed to pay.
 */
function bindsHarder(booking: Booking, service: Service, terms: Terms, place: Place, facts: Facts): boolean {
  const { nowMs } = facts;
  const { price, credit } = terms;
  const agreedPercent = booking.credit && !booking.isCreditWithdrawn && !credit ? 0 : percentAt(booking, nowMs);
  const staffMoves = [...(booking.staffMoves ?? []), { startsAtMs: booking.place.startsAtMs, atMs: nowMs }];
  const after = { ...booking, price, place, staffMoves };
  const isCutOff = (each: Booking, { changeCutoffMinutes }: Service): boolean =>
    bindsFromMs(each, changeCutoffMinutes * MINUTE_MS) <= nowMs;
  return percentAt(after, nowMs) > agreedPercent || (isCutOff(after, service) && !isCutOff(booking, facts.service));
}

function modeUnder({ modes }: Service, { mode }: Booking): Booking["mode"] {
  if (mode !== null && modes.includes(mode)) return mode;
  return modes.length === 1 ? (modes[0] ?? null) : null;
}

/** For the event of the move. `facts.service` is the one that the booking leaves. */
export function changingService(
  booking: Booking,
  { service, place, isOnPlan }: { service: Service; place: Place; isOnPlan: boolean },
  facts: Facts,
): { newService: NewService; feeFloorMinor?: number } | Refusal {
  const terms = termsUnder(atRate(service, rateWith(service, place.staff)), booking, isOnPlan);
  if (isRefusal(terms)) return terms;
  return {
    newService: {
      service: service.slug,
      serviceId: service.id,
      serviceTimezone: service.timezone,
      mode: modeUnder(service, booking),
      terms,
      ...(bindsHarder(booking, service, terms, place, facts) && { liftsLimits: true }),
    },
    ...(terms.price && floorUnderStaffPrice(booking, terms.price)),
  };
}

// What the ways of starting a booking have in common.

import { NO_SERVICE } from "../../catalog/checks.ts";
import { SYSTEM } from "../../core/events.ts";
import type { Locale } from "../../core/locale.ts";
import type { Refusal } from "../../core/refusal.ts";
import type { Place, Wish } from "../../schedule/placement.ts";
import { type Choices, wishOf, wishOffGrid } from "../intake/intake.ts";
import type { Seeking } from "../intake/seat.ts";
import type { Facts } from "../state/decision.ts";
import type { Contact, Created, Draft, Preferences, Source, Terms, VisitMembership } from "../state/events.ts";
import type { Utm } from "../state/vocabulary.ts";

/** What every way of starting a booking says. */
export interface Arrival extends Seeking, Choices {
  source: Source;
  origin: string;
  timezone?: string | undefined;
  locale: Locale;
  utm?: Utm | undefined;
  visit?: VisitMembership;
}

export function wishOfArrival(arrival: Arrival, { service }: Pick<Facts, "service">): Wish | Refusal {
  if (!service.active && arrival.actor.type === "guest") return NO_SERVICE;
  return arrival.isOffGrid && arrival.actor.type === "staff" ? wishOffGrid(service, arrival) : wishOf(service, arrival);
}

export const preferencesOf = (arrival: Arrival, wish: Wish, { service }: Facts): Preferences => ({
  preferredStaff: wish.staff,
  mode: arrival.mode ?? null,
  timezone: arrival.timezone ?? service.timezone,
  locale: arrival.locale,
  ...(arrival.utm && { utm: arrival.utm }),
});

type Opening = Pick<
  Created,
  "status" | "needsConfirmation" | "expiresAtMs" | "verifyByMs" | "isInvitation" | "series" | "history"
> &
  Terms & {
    place: Place;
    wish: Wish;
    contact: Contact | null;
  };

export function created(arrival: Arrival, { wish, contact, ...opening }: Opening, facts: Facts): Draft {
  const data: Created = {
    service: facts.service.slug,
    serviceTimezone: facts.service.timezone,
    tokenHash: facts.tokenHash(0),
    source: arrival.source,
    origin: arrival.origin,
    claimId: facts.claimId,
    ...preferencesOf(arrival, wish, facts),
    ...opening,
    ...(arrival.visit && { visit: arrival.visit, serviceId: facts.service.id }),
  };
  return { type: "created", actor: arrival.actor, data, personal: contact };
}

/** What follows a request that nobody need confirm or verify. */
export const confirmedUnless = ({
  needsConfirmation,
  verifyByMs,
}: Pick<Created, "needsConfirmation" | "verifyByMs">): Draft[] =>
  needsConfirmation || verifyByMs !== undefined ? [] : [{ type: "confirmed", actor: SYSTEM, data: {} }];

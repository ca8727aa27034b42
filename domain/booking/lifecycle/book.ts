import { NO_SERVICE } from "../../catalog/checks.ts";
import { SYSTEM } from "../../core/events.ts";
import type { Locale } from "../../core/locale.ts";
import { isRefusal, type Refusal } from "../../core/refusal.ts";
import type { Place, Wish } from "../../schedule/placement.ts";
import { type Choices, wishOf } from "../intake/intake.ts";
import { findSeat, type Seeking } from "../intake/seat.ts";
import { agree, type Extras } from "../pricing/terms.ts";
import type { Credit } from "../state/credit.ts";
import type { Decision, Facts } from "../state/decision.ts";
import type { Contact, Created, Draft, Preferences, SeriesMembership, Source, Terms } from "../state/events.ts";
import type { Utm } from "../state/vocabulary.ts";

/** What every way of starting a booking says. */
export interface Arrival extends Seeking, Choices {
  source: Source;
  origin: string;
  timezone?: string | undefined;
  locale: Locale;
  utm?: Utm | undefined;
}

export interface Book extends Arrival, Extras {
  type: "book";
  contact: Contact;
  /** An imported booking that still waits for confirmation. */
  isPending?: boolean;
  /** Staff make it, and the guest confirms or declines. */
  isInvitation?: boolean | undefined;
  series?: SeriesMembership;
  credit?: Credit | undefined;
}

export function wishOfArrival(arrival: Arrival, { service }: Facts): Wish | Refusal {
  if (!service.active && arrival.actor.type === "guest") return NO_SERVICE;
  return wishOf(service, arrival);
}

export const preferencesOf = (arrival: Arrival, wish: Wish, { service }: Facts): Preferences => ({
  preferredStaff: wish.staff,
  mode: arrival.mode ?? null,
  timezone: arrival.timezone ?? service.timezone,
  locale: arrival.locale,
  ...(arrival.utm && { utm: arrival.utm }),
});

type Opening = Pick<Created, "status" | "needsConfirmation" | "expiresAtMs" | "isInvitation" | "series"> &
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
  };
  return { type: "created", actor: arrival.actor, data, personal: contact };
}

/** What follows a request that staff need not look at. */
export const confirmedUnless = (needsConfirmation: boolean): Draft[] =>
  needsConfirmation ? [] : [{ type: "confirmed", actor: SYSTEM, data: {} }];

export function book(command: Book, facts: Facts): Decision {
  const { actor, isInvitation, series } = command;
  const wish = wishOfArrival(command, facts);
  if (isRefusal(wish)) return wish;
  const agreed = agree(facts.service, command, wish.attendees);
  if (isRefusal(agreed)) return agreed;
  const seat = findSeat(command, wish, facts);
  if (isRefusal(seat)) return seat;

  const needsConfirmation =
    isInvitation || (command.isPending ?? (facts.service.requiresConfirmation && actor.type === "guest"));
  const kind = { ...(isInvitation && { isInvitation }), ...(series && { series }) };
  const opening = {
    status: "pending",
    needsConfirmation,
    place: seat.place,
    wish,
    contact: agreed.contact,
    ...agreed.terms,
    ...kind,
  } as const;
  return {
    events: [created(command, opening, facts), seat.checked, ...confirmedUnless(needsConfirmation)],
    demands: seat.demands,
  };
}

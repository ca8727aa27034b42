import type { Locale } from "../locale.ts";
import { isRefusal, refuse } from "../refusal.ts";
import type { Decision, Facts } from "./decision.ts";
import { type Contact, type Created, type Draft, type Source, SYSTEM } from "./events.ts";
import { type Choices, wishOf } from "./intake.ts";
import { findSeat, type Seeking } from "./seat.ts";

export interface Book extends Seeking, Choices {
  type: "book";
  contact: Contact;
  source: Source;
  origin: string;
  timezone?: string | undefined;
  locale: Locale;
  /** An imported booking that still waits for confirmation. */
  isPending?: boolean;
}

export function book(command: Book, facts: Facts): Decision {
  const { service } = facts;
  const { actor } = command;
  if (!service.active && actor.type === "guest") return refuse("not_found", "no_service", { field: "service" });
  const wish = wishOf(service, command);
  if (isRefusal(wish)) return wish;
  const seat = findSeat(command, wish, facts);
  if (isRefusal(seat)) return seat;

  const data: Created = {
    service: service.slug,
    serviceTimezone: service.timezone,
    tokenHash: facts.tokenHash(),
    source: command.source,
    origin: command.origin,
    needsConfirmation: command.isPending ?? (service.requiresConfirmation && actor.type === "guest"),
    place: seat.place,
    claimId: facts.claimId,
    preferredStaff: wish.staff,
    mode: command.mode ?? null,
    timezone: command.timezone ?? service.timezone,
    locale: command.locale,
  };
  const events: Draft[] = [{ type: "created", actor, data, personal: command.contact }, seat.checked];
  if (!data.needsConfirmation) events.push({ type: "confirmed", actor: SYSTEM, data: {} });
  return { events, demands: seat.demands };
}

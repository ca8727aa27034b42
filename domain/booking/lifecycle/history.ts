// A visit that was over before it was imported. It is a record: it has no claims and no price, and never gains any.

import type { Catalog } from "../../catalog/catalog.ts";
import { SYSTEM } from "../../core/events.ts";
import { type Problem, refuse, refuseInput } from "../../core/refusal.ts";
import { MINUTE_MS } from "../../core/time/days.ts";
import { hasPresent, withGenerations } from "../../schedule/generations.ts";
import { lengthWith } from "../../schedule/own-terms.ts";
import { boundProblems } from "../intake/intake.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Contact, Draft } from "../state/events.ts";
import type { PastOutcome } from "../state/vocabulary.ts";
import type { Reassign } from "./assign.ts";
import { type Arrival, confirmedUnless, created } from "./opening.ts";

export const IS_HISTORY = refuse("invalid_transition", "is_history");

/** Its person need not offer the service any more. */
const personProblems = ({ resources }: Catalog, slug: string | undefined): Problem[] =>
  slug === undefined || resources.get(slug)?.kind === "staff"
    ? []
    : [{ reason: "unknown_staff", values: { slug }, field: "staff" }];

export function recordHistory(command: Arrival & { contact: Contact }, history: PastOutcome, facts: Facts): Decision {
  const { catalog, service, nowMs } = facts;
  const refusal = refuseInput([...boundProblems(command), ...personProblems(catalog, command.staff)]);
  if (refusal) return refusal;
  const { startsAtMs, contact, staff = null } = command;
  const { durationMinutes = lengthWith(service, staff), attendees = service.attendees.min } = command;
  const endsAtMs = startsAtMs + durationMinutes * MINUTE_MS;
  // Without a claim, one that is still under way could be booked over.
  if (endsAtMs > nowMs) return refuse("invalid_input", "not_over_yet", { field: "startsAt" });

  const place = withGenerations(catalog, {
    startsAtMs,
    endsAtMs,
    bufferBeforeMinutes: 0,
    bufferAfterMinutes: 0,
    attendees,
    isClass: false,
    staff,
    resources: [],
  });
  const wish = { durationMinutes, attendees, staff };
  const missed: Draft[] = history === "no_show" ? [{ type: "expired", actor: SYSTEM, data: {} }] : [];
  return accept(
    created(command, { status: "pending", needsConfirmation: false, place, wish, contact, history }, facts),
    ...confirmedUnless({ needsConfirmation: false }),
    ...missed,
  );
}

/** Corrects who saw the guest, whatever else that person has on record for the time. */
export function reassignHistory(booking: Booking, { actor, staff }: Reassign, { catalog }: Facts): Decision {
  const held = booking.place;
  const refusal = refuseInput(personProblems(catalog, staff));
  if (refusal) return refusal;
  if (held.staff === staff && hasPresent(catalog, held, staff)) return accept();
  const place = withGenerations(catalog, { ...held, staff });
  const previous = { staff: held.staff, resources: held.resources };
  return accept({ type: "assigned", actor, data: { place, claimId: booking.claimId, previous } });
}

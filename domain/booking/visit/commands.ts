// Each part's own share of a command that books, holds or moves a visit.

import type { Catalog } from "../../catalog/catalog.ts";
import type { Service } from "../../catalog/service.ts";
import { readReference } from "../../core/reference.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import type { Span } from "../../core/time/days.ts";
import type { Move } from "../lifecycle/move.ts";
import type { Arrival } from "../lifecycle/opening.ts";
import type { Scoped } from "../series/together.ts";
import type { Booking } from "../state/booking.ts";
import type { VisitItem } from "./items.ts";

/** By slug, what the outside calendar reported for each service. */
export type BusyByService = Record<string, Span[]>;

export const itemCommands = <Command extends Arrival>(
  command: Command,
  items: readonly VisitItem[],
  busy: BusyByService = {},
): Command[] => items.map(({ service, ownFields: _, ...own }) => ({ ...command, ...own, busy: busy[service] }));

/** A person who is named for the whole visit takes the services that they offer. */
export function staffFor(service: Service, all: readonly Service[], staff: string | undefined): string | undefined {
  const offers = (each: Service): boolean => staff !== undefined && each.staff.includes(staff);
  return offers(service) || !all.some(offers) ? staff : undefined;
}

/** A new length or service is the target's. */
export function moveCommands(
  command: Move,
  target: Booking,
  parts: readonly Booking[],
  catalog: Catalog,
  busy: BusyByService = {},
): Scoped<Move>[] | Refusal {
  const { parts: named = [], service, durationMinutes, ...forAll } = command;
  const isFor = (part: Booking, { reference }: { reference: string }): boolean =>
    readReference(reference) === part.reference;
  const stray = named.findIndex((each) => !parts.some((part) => isFor(part, each)));
  if (stray >= 0) return refuse("invalid_input", "not_in_visit", { field: `parts/${stray}/reference` });
  if (!parts.includes(target) && (service ?? durationMinutes) !== undefined)
    return refuse("invalid_transition", "already_over");
  const slugOf = (part: Booking): string => (part === target && service) || part.service;
  const services = parts.flatMap((part) => catalog.services.get(slugOf(part)) ?? []);
  return parts.map((booking) => {
    const own = named.find((each) => isFor(booking, each));
    const its = catalog.services.get(slugOf(booking));
    return {
      booking,
      command: {
        ...forAll,
        ...(booking === target && { service, durationMinutes }),
        ...(own?.durationMinutes && { durationMinutes: own.durationMinutes }),
        staff: own?.staff ?? (its && staffFor(its, services, command.staff)),
        busy: busy[slugOf(booking)],
      },
    };
  });
}

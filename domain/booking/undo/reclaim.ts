// Claiming a place that a booking has had: at its own time, with its own person and rooms, or not at all.

import type { Service } from "../../catalog/service.ts";
import type { Refusal } from "../../core/refusal.ts";
import { demandsOf } from "../../schedule/claims.ts";
import { hasPresent, slugsOf } from "../../schedule/generations.ts";
import { keeperOf } from "../../schedule/keepers.ts";
import { fits } from "../../schedule/occupancy.ts";
import { appointmentOf, type Place, unavailable } from "../../schedule/placement.ts";
import { Timetable } from "../../schedule/timetable.ts";
import { checkedUnder, type Seat } from "../intake/seat.ts";
import type { Facts } from "../state/decision.ts";

/** The grid and the hours do not count, since the place was agreed. Capacity does, as the nearest window has it now. */
export function reclaim(place: Place, service: Service, { catalog, usageOf }: Facts): Seat | Refusal {
  const window = new Timetable(catalog, service, appointmentOf(place)).windowOf(appointmentOf(place), true);
  if (!window) return unavailable("closed");
  if (!slugsOf(place).every((slug) => catalog.resources.has(slug) && hasPresent(catalog, place, slug)))
    return unavailable("place_gone");
  const demands = demandsOf(catalog, service, { place, capacity: window.capacity, candidates: null }, place);
  const blocked = demands.filter((demand) => demand.limit && !fits(usageOf(demand.keeper), demand, demand.limit));
  if (blocked.length === 0) return { place, demands, checked: checkedUnder(window.capacity, catalog) };
  const isPersonOnly = blocked
    .map(({ keeper }) => keeperOf(keeper))
    .every((each) => "slug" in each && each.slug === place.staff);
  return unavailable(isPersonOnly ? "person_taken" : "taken");
}

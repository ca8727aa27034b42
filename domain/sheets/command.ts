// How a row is booked: as history once it is over, and otherwise as it was agreed, on the grid or off it.
import { wishOffGrid } from "../booking/intake/intake.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { isRefusal } from "../core/refusal.ts";
import { lengthsOf, type Place, placement } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import { type Entry, isOffered, isOver } from "./entry.ts";

/** Lanes must not depend on the clock, or they would shift between the steps of one import. */
const TIMELESS = { nowMs: 0, isStaff: true, isOffGrid: true };

/** What a row would occupy with the slowest of its people, whatever the hours. Null where it cannot be booked at all. */
export function placeOf(
  { service, wanted }: Entry,
  catalog: Catalog,
  durationMinutes = wanted.durationMinutes,
): Place | null {
  const wish = wishOffGrid(service, { ...wanted, durationMinutes });
  if (isRefusal(wish)) return null;
  const timetable = new Timetable(catalog, service, { fromMs: wanted.startsAtMs, toMs: wanted.startsAtMs + 1 });
  const offer = placement(timetable, wanted.startsAtMs, wish, TIMELESS);
  if (isRefusal(offer)) return null;
  return lengthsOf(offer).reduce((longest, each) => (each.place.endsAtMs > longest.place.endsAtMs ? each : longest))
    .place;
}

export function wantedAt(entry: Entry, catalog: Catalog, nowMs: number): Entry["wanted"] {
  const { service, wanted } = entry;
  if (isOver(entry, nowMs)) return { ...wanted, history: entry.isNoShow ? "no_show" : "visited" };
  // A start outside the hours is often a wrong zone or a lost “pm”, so it is booked only on request.
  if (entry.mayBeOutsideHours || !placeOf(entry, catalog, 1)?.isOutsideHours) return { ...wanted, isOffGrid: true };
  // It is refused for the hours, which its length should not hide.
  return isOffered(service, wanted.durationMinutes) ? wanted : { ...wanted, durationMinutes: undefined };
}

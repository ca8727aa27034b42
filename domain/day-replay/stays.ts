// Who had a slot, and where they went.
import type { Booking } from "../booking/state/booking.ts";
import { isOccupying } from "../booking/state/vocabulary.ts";
import { type Change, changesIn } from "./changes.ts";
import { type History, liesIn } from "./history.ts";

/** An instant in one column of the diary. */
export interface Slot {
  atMs: number;
  staff?: string | undefined;
  resource?: string | undefined;
  service?: string | undefined;
}

/** One unbroken time for which a booking had a slot. */
export interface Stay {
  came: Change;
  /** Null while it has the slot still. */
  left: Change | null;
  present: Booking;
}

function occupies(booking: Booking | undefined, { atMs, staff, resource, service }: Slot): boolean {
  if (!liesIn(booking, { fromMs: atMs, toMs: atMs + 1 }) || !isOccupying(booking.status)) return false;
  const { place } = booking;
  return (
    (staff === undefined || place.staff === staff) &&
    // People are resources too.
    (resource === undefined || place.resources.includes(resource) || place.staff === resource) &&
    (service === undefined || booking.service === service)
  );
}

function staysOf(history: History, slot: Slot): Stay[] {
  const present = history.at(-1)?.booking;
  if (!present) return [];
  const stays: Stay[] = [];
  for (const change of changesIn(history)) {
    const open = stays.find(({ left }) => left === null);
    const isThere = occupies(change.after, slot);
    if (isThere && !open) stays.push({ came: change, left: null, present });
    if (!isThere && open) open.left = change;
  }
  return stays;
}

const leftAtMs = ({ left }: Stay): number => left?.atMs ?? Number.MAX_SAFE_INTEGER;

/** Whoever has it now first, then by how lately they left. */
export const staysIn = (histories: readonly History[], slot: Slot): Stay[] =>
  histories
    .flatMap((history) => staysOf(history, slot))
    .sort((a, b) => leftAtMs(b) - leftAtMs(a) || b.came.atMs - a.came.atMs);

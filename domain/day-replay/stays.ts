// Who had a slot, and where they went.
import type { Booking } from "../booking/state/booking.ts";
import { isOccupying } from "../booking/state/vocabulary.ts";
import type { Span } from "../core/time/days.ts";
import { type Change, changesIn } from "./changes.ts";
import { type History, liesIn } from "./history.ts";

/** One column of the diary. */
export interface Column {
  staff?: string | undefined;
  resource?: string | undefined;
  service?: string | undefined;
}

/** An instant in a column, or the time from then until another. */
export interface Slot extends Column {
  atMs: number;
  untilMs?: number | undefined;
}

export const spanOfSlot = ({ atMs, untilMs = atMs + 1 }: Slot): Span => ({ fromMs: atMs, toMs: untilMs });

/** People are resources too. */
export const isInColumn = (
  held: { staff: string | null; resources: readonly string[]; service: string },
  { staff, resource, service }: Column,
): boolean =>
  (staff === undefined || held.staff === staff) &&
  (resource === undefined || held.resources.includes(resource) || held.staff === resource) &&
  (service === undefined || held.service === service);

/** One unbroken time for which a booking had a slot. */
export interface Stay {
  came: Change;
  /** Null while it has the slot still. */
  left: Change | null;
  present: Booking;
}

const occupies = (booking: Booking, slot: Slot): boolean =>
  liesIn(booking, spanOfSlot(slot)) &&
  isOccupying(booking.status) &&
  isInColumn({ ...booking.place, service: booking.service }, slot);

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

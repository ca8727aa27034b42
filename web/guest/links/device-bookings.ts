// The bookings that this browser has made or opened. It keeps their links and nothing of the guest.
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { DAY_MS } from "../../../domain/core/time/days.ts";
import { keep, readKept } from "../parts/device-storage.ts";

export interface KeptBooking {
  reference: string;
  token: string;
  /** One link opens all of a series or a visit, so each is kept once, under its id. */
  group: { kind: "series" | "visit"; id: string } | null;
  /** Its end. A series is taken to run for a year from the date that was opened last. */
  endsAtMs: number;
}

const KEY = "bookings-1";
/** Showing the list costs a request for each. */
export const MOST_KEPT = 20;
const KEPT_AFTER_END_MS = 90 * DAY_MS;
const SERIES_MS = 366 * DAY_MS;

const isKept = (entry: Partial<KeptBooking> | null): entry is KeptBooking =>
  typeof entry?.reference === "string" && typeof entry.token === "string" && typeof entry.endsAtMs === "number";

/** The one that was opened last comes first. */
export function keptBookings(): KeptBooking[] {
  try {
    const stored: (Partial<KeptBooking> | null)[] = JSON.parse(readKept(KEY) ?? "[]");
    return stored.filter(isKept).filter(({ endsAtMs }) => endsAtMs + KEPT_AFTER_END_MS > Date.now());
  } catch {
    return [];
  }
}

const store = (entries: KeptBooking[]): void => keep(KEY, entries.length > 0 ? JSON.stringify(entries) : null);

const idOf = ({ reference, group }: KeptBooking): string => group?.id ?? reference;

/** Adds a booking to "My booking". Any one date of a series, or part of a visit, stands for all. */
export function rememberBooking({ booking, manageToken }: { booking: BookingView; manageToken: string }): void {
  const { reference, stage, series, visit, endsAt } = booking;
  if (stage === "draft") return;
  const entry: KeptBooking = {
    reference,
    token: manageToken,
    group: visit ? { kind: "visit", id: visit.id } : series && { kind: "series", id: series.id },
    endsAtMs: Date.parse(endsAt) + (series ? SERIES_MS : 0),
  };
  const others = keptBookings().filter((other) => idOf(other) !== idOf(entry) && other.reference !== reference);
  // In a full list, what is over makes room first.
  const isOver = ({ endsAtMs }: KeptBooking): number => Number(endsAtMs < Date.now());
  store([entry, ...others.toSorted((a, b) => isOver(a) - isOver(b))].slice(0, MOST_KEPT));
}

export function forgetBookings(references: readonly string[]): void {
  store(keptBookings().filter(({ reference }) => !references.includes(reference)));
}

import type { ChosenAddOn } from "../../../domain/booking/state/agreed.ts";
import type { LIMITS } from "../../../domain/core/limits.ts";
import { dateOfDay, dayOfDate } from "../../../domain/core/time/days.ts";
import { SOON_DAYS } from "../../../domain/first-screen/data.ts";
import { addOnsParameterOf } from "../../../domain/schedule/own-terms.ts";
import type { SlotView } from "../../../domain/schedule/routes.ts";
import { api } from "../../api/client.ts";
import { type Result, success } from "../../api/result.ts";

/** What decides which times are offered, and how they read. */
export interface SlotOptions {
  timezone: string;
  durationMinutes: number;
  attendees: number;
  /** A person's slug; absent for anyone. */
  staff?: string;
}

/** A service that follows the first one in a visit. */
export interface VisitPart {
  service: string;
  /** A person's slug; absent for anyone. */
  staff?: string;
  /** Those that take time. */
  addOns?: ChosenAddOn[];
}

/** A time on offer, for one service or a visit. */
export interface Offered extends SlotView {
  /** Of a visit: each service's time and person, in order. */
  parts?: { startsAt: string; endsAt: string; staff?: string | null; amountMinor?: number }[];
}

export interface SlotQuery extends Omit<SlotOptions, "durationMinutes"> {
  /** Absent for the usual length, or the one that a moving booking has. */
  durationMinutes?: number;
  service: string;
  later?: VisitPart[];
  /** As `key:2,key`. */
  addOns?: string;
  /** The booking that is being moved. */
  reference?: string;
  token?: string;
  /** `reference` is a booking, and not a hold of the reader's. */
  isMove?: boolean;
  asStaff?: boolean;
  /** Counts full times too. */
  includeFull?: boolean;
}

/** The route that knows the times of a service or a visit, for a guest or for staff, and what to tell it. */
function questionOf({ token, asStaff, later = [], ...options }: SlotQuery) {
  const route =
    `GET /api${asStaff ? "/admin" : ""}${later[0] ? "/visits" : ""}/availability` as "GET /api/availability";
  const parts = [options, ...later];
  const people = parts.map(({ staff }) => staff);
  // A move names one person for the whole visit.
  const staff = options.staff && options.isMove ? options.staff : people.some(Boolean) ? people.join() : undefined;
  const visit = later[0] && {
    services: parts.map(({ service }) => service).join(),
    staff,
    addOns: undefined,
    partAddOns: [options.addOns, ...later.map(({ addOns = [] }) => addOnsParameterOf(addOns))].join(";"),
    durations: options.durationMinutes && options.durationMinutes + ",".repeat(later.length),
  };
  return { route, token, query: { ...options, isMove: undefined, ...visit } };
}

export async function loadSlots(asked: SlotQuery, day: number, signal?: AbortSignal): Promise<Result<Offered[]>> {
  const { route, token, query } = questionOf(asked);
  const result = await api(route, { query: { ...query, date: dateOfDay(day) }, token, signal });
  return result.ok ? success(result.data.slots) : result;
}

/** The days from `first` to `last` that have a free time. */
export async function loadFreeDays(
  asked: SlotQuery,
  first: number,
  last: number,
  signal?: AbortSignal,
): Promise<Result<number[]>> {
  const { route, token, query } = questionOf(asked);
  const range = { from: dateOfDay(first), to: dateOfDay(last) };
  const result = await api(`${route}/days`, { query: { ...query, ...range }, token, signal });
  if (!result.ok) return result;
  return success(result.data.days.filter(({ available }) => available).map(({ date }) => dayOfDate(date)));
}

/** Written out, so that the first screen need not load every limit. */
const RANGE_DAYS: typeof LIMITS.rangeDays = 93;

async function findFreeDay(
  query: SlotQuery,
  first: number,
  last: number,
  signal?: AbortSignal,
): Promise<Result<number | null>> {
  for (let from = first, count = SOON_DAYS; from <= last; from += count, count = RANGE_DAYS) {
    const result = await loadFreeDays(query, from, Math.min(last, from + count - 1), signal);
    if (!result.ok) return result;
    if (result.data[0] !== undefined) return success(result.data[0]);
  }
  return success(null);
}

/** Where full times can be waited for, a full day serves unless a free one comes soon. */
export async function findDayToOpen(
  query: SlotQuery,
  first: number,
  last: number,
  signal?: AbortSignal,
): Promise<Result<number | null>> {
  if (!query.includeFull) return findFreeDay(query, first, last, signal);
  const soon = Math.min(last, first + SOON_DAYS - 1);
  const free = await findFreeDay({ ...query, includeFull: undefined }, first, soon, signal);
  return free.ok && free.data === null ? findFreeDay(query, first, last, signal) : free;
}

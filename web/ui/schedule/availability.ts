import { LIMITS } from "../../../domain/core/limits.ts";
import { dateOfDay, dayOfDate } from "../../../domain/core/time/days.ts";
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
}

/** A time on offer, for one service or a visit. */
export interface Offered extends SlotView {
  /** The rate of the person whom the time goes to, where people have their own. */
  amountMinor?: number;
  /** Of a visit: each service's time and person, in order. */
  parts?: { startsAt: string; endsAt: string; staff?: string | null; amountMinor?: number }[];
}

export interface SlotQuery extends SlotOptions {
  service: string;
  /** The booking that is being moved. */
  reference?: string;
  token?: string;
  asStaff?: boolean;
  /** Counts full times too. */
  includeFull?: boolean;
}

export async function loadSlots(asked: SlotQuery, day: number, signal?: AbortSignal): Promise<Result<SlotView[]>> {
  const { token, asStaff, ...options } = asked;
  const route = asStaff ? "GET /api/admin/availability" : "GET /api/availability";
  const result = await api(route, { query: { ...options, date: dateOfDay(day) }, token, signal });
  return result.ok ? success(result.data.slots) : result;
}

/** The days from `first` to `last` that have a free time. */
export async function loadFreeDays(
  asked: SlotQuery,
  first: number,
  last: number,
  signal?: AbortSignal,
): Promise<Result<number[]>> {
  const { token, asStaff, ...options } = asked;
  const route = asStaff ? "GET /api/admin/availability/days" : "GET /api/availability/days";
  const query = { ...options, from: dateOfDay(first), to: dateOfDay(last) };
  const result = await api(route, { query, token, signal });
  if (!result.ok) return result;
  return success(result.data.days.filter(({ available }) => available).map(({ date }) => dayOfDate(date)));
}

/** Most services are free soon, so the first question is a small one. */
const FIRST_LOOK_DAYS = 14;

async function findFreeDay(
  query: SlotQuery,
  first: number,
  last: number,
  signal?: AbortSignal,
): Promise<Result<number | null>> {
  for (let from = first, count = FIRST_LOOK_DAYS; from <= last; from += count, count = LIMITS.rangeDays) {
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
  const soon = Math.min(last, first + FIRST_LOOK_DAYS - 1);
  const free = await findFreeDay({ ...query, includeFull: undefined }, first, soon, signal);
  return free.ok && free.data === null ? findFreeDay(query, first, last, signal) : free;
}

// The times that an outside calendar has busy: current for a commit, recent for browsing.
import type { Service } from "../../domain/catalog/service.ts";
import { contains, overlaps, type Span } from "../../domain/core/time/days.ts";
import type { Env } from "../platform/env.ts";
import { messageOf } from "../platform/log.ts";
import { noCalendar } from "./channel.ts";
import { calendarProviderOf } from "./providers.ts";

const RECENT_MS = 30_000;
const MOST_READINGS = 200;

/** Unknown is not free, so the request ends. Being `retryable`, this is answered with 503 wherever it is thrown. */
export class CalendarUnreachable extends Error {
  readonly retryable = true;
}

interface Reading {
  serviceId: number;
  span: Span;
  busy: Span[];
  untilMs: number;
}

/** Newest first. */
let readings: Reading[] = [];

export async function currentBusy(env: Env, service: Service, span: Span): Promise<Span[]> {
  const busy = await calendarProviderOf(env)
    .checkConflicts(service, span)
    .catch((error: unknown) => {
      throw new CalendarUnreachable(`outside calendar: ${messageOf(error)}`);
    });
  // Or a guest who was just refused a time would be offered it again.
  for (const reading of readings) {
    if (reading.serviceId !== service.id || !overlaps(reading.span, span)) continue;
    reading.busy = [...reading.busy.filter((known) => !overlaps(known, span)), ...busy];
  }
  return busy;
}

/** A month's reading serves its days too. A failure is not kept, and nothing older stands in for it. */
export async function recentBusy(env: Env, service: Service, span: Span): Promise<Span[]> {
  if (calendarProviderOf(env) === noCalendar) return [];
  const nowMs = Date.now();
  readings = readings.filter(({ untilMs }) => untilMs > nowMs);
  const known = readings.find((reading) => reading.serviceId === service.id && contains(reading.span, span));
  if (known) return known.busy;
  const busy = await currentBusy(env, service, span);
  readings = [{ serviceId: service.id, span, busy, untilMs: nowMs + RECENT_MS }, ...readings].slice(0, MOST_READINGS);
  return busy;
}

// What a listing of free times reads: the outside calendar, and the keepers.

import type { Booking } from "../../domain/booking/state/booking.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { DAY_MS, type Span } from "../../domain/core/time/days.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import type { Offer, Wish } from "../../domain/schedule/placement.ts";
import { keepersOfOffers } from "../../domain/schedule/slots.ts";
import { Timetable } from "../../domain/schedule/timetable.ts";
import type { UsageOf } from "../../domain/schedule/vacancy.ts";
import type { Except } from "../ledger/host.ts";
import { CalendarUnreachable, recentBusy } from "../outside-calendars/busy.ts";
import type { Env } from "../platform/env.ts";
import type { Call } from "../platform/http/handler.ts";
import { log } from "../platform/log.ts";
import { keeperNamed } from "../platform/stubs.ts";

function refuseUnknown(error: unknown): Refusal {
  if (!(error instanceof CalendarUnreachable)) throw error;
  log("calendar_unreachable", { error: error.message });
  return refuse("unavailable", "calendar_unreachable");
}

export async function timetableFor(
  { env, catalog }: Call,
  service: Service,
  range: Span,
): Promise<Timetable | Refusal> {
  const busy = await recentBusy(env, service, { ...range, toMs: range.toMs + DAY_MS }).catch(refuseUnknown);
  return isRefusal(busy) ? busy : new Timetable(catalog, service, range, busy);
}

/** Exact: the keepers themselves are asked. The claims of the booking `except` are left out. */
export async function usageAt(env: Env, keepers: readonly KeeperName[], except: Except): Promise<UsageOf> {
  const looks = keepers.map(async (keeper) => [keeper, await keeperNamed(env, keeper).look(except)] as const);
  const usage = new Map(await Promise.all(looks));
  return (keeper) => usage.get(keeper) ?? [];
}

/** A mover's own place counts as free. */
export const usageAround = (
  env: Env,
  service: Service,
  wish: Pick<Wish, "staff">,
  offers: readonly Pick<Offer, "place" | "otherLengths">[],
  mover: Booking | null,
): Promise<UsageOf> => usageAt(env, keepersOfOffers(service, wish, offers), mover?.reference ?? null);

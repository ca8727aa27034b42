// Sending a request's command to a booking's home.

import type { Change, Opening } from "../../domain/booking/decide.ts";
import type { BookingView } from "../../domain/booking/schemas/answers.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { type Telling, tellingOf } from "../../domain/booking/state/telling.ts";
import { isLive, type Scope } from "../../domain/booking/state/vocabulary.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import type { BusyByService } from "../../domain/booking/visit/commands.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { homeOf, LAST_DAY } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { DAY_MS, type Span } from "../../domain/core/time/days.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { unavailable } from "../../domain/schedule/placement.ts";
import { isolate } from "../fair-use/gate.ts";
import type { Order } from "../ledger/home/order.ts";
import { currentBusy } from "../outside-calendars/busy.ts";
import { noCalendar } from "../outside-calendars/channel.ts";
import { calendarProviderOf } from "../outside-calendars/providers.ts";
import { actorOf, idempotencyOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { forgetHold } from "../platform/http/limits/holds.ts";
import { serviceDay } from "../platform/stubs.ts";
import { moveWithinCaps } from "./caps.ts";
import { executeInBatch } from "./order-batch.ts";
import { readTrail, type Target, targetOf } from "./target.ts";

/** Asked here, before the home is, so that a slow calendar never holds up a day's other bookings. */
export const outsideBusy = (
  call: Call,
  service: Service,
  startsAtMs: number,
  lastStartMs = startsAtMs,
): Promise<Span[]> => currentBusy(call.env, service, { fromMs: startsAtMs, toMs: lastStartMs + DAY_MS });

export async function busyByServiceOf(
  call: Call,
  services: readonly Service[],
  startsAtMs: number,
): Promise<BusyByService> {
  const ask = async (service: Service) => [service.slug, await outsideBusy(call, service, startsAtMs)] as const;
  return Object.fromEntries(await Promise.all([...new Set(services)].map(ask)));
}

export const servicesNamed = ({ catalog }: Call, slugs: readonly (string | undefined)[]): Service[] =>
  slugs.flatMap((slug) => catalog.services.get(slug ?? "") ?? []);

type VisitExtras = Pick<Order, "items" | "busyByService">;

/** What the body of a staff route says of telling the guest. Its route has parsed it. */
export const tellingIn = ({ member, body }: Call): Telling => (member && body ? tellingOf(body) : {});

export async function createBooking(
  call: Call,
  service: Service,
  command: Opening,
  extras: Pick<Order, "idempotency" | "holder" | "repeatsAtMs"> & VisitExtras = {},
): Promise<Booking | Refusal> {
  const day = dayOf(service.timezone, command.startsAtMs);
  if (day < 0 || day > LAST_DAY) return unavailable(day < 0 ? "past" : "beyond_horizon");
  const idempotency = extras.idempotency ?? idempotencyOf(call);
  if (isRefusal(idempotency)) return idempotency;
  const isHistory = command.type === "book" && command.history !== undefined;
  const busy =
    isHistory || extras.busyByService
      ? []
      : await outsideBusy(call, service, command.startsAtMs, extras.repeatsAtMs?.at(-1));
  const order = {
    command: { ...tellingIn(call), ...command, busy },
    catalogVersion: call.catalog.version,
    ...extras,
    idempotency,
  };
  const home = { serviceId: service.id, day };
  const isQuick =
    call.member === null &&
    !extras.items &&
    service.staff.length + service.resources.length === 0 &&
    !service.customerLimit;
  return isQuick ? executeInBatch(call.env, nameOfHome(home), order) : serviceDay(call.env, home).execute(order);
}

/** A command that may take new time, with what the outside calendar has then. */
async function withOutsideBusy(call: Call, { access, service }: Target, command: Change): Promise<Change> {
  if ("startsAtMs" in command) return { ...command, busy: await outsideBusy(call, service, command.startsAtMs) };
  if (command.type !== "amend" || !command.addOns?.length || calendarProviderOf(call.env) === noCalendar)
    return command;
  const trail = await readTrail(call, access.reference);
  if (isRefusal(trail)) return command;
  // An add-on that the booking has keeps its minutes, whatever the service says of it now.
  const addOns = [...trail.service.addOns, ...(trail.booking.price?.addOns ?? [])];
  if (!addOns.some(({ extraMinutes }) => extraMinutes)) return command;
  return { ...command, busy: await outsideBusy(call, trail.service, trail.booking.place.endsAtMs) };
}

export async function sendChange(
  call: Call,
  { access, service }: Target,
  given: Change,
  scope?: Scope,
  extras: VisitExtras = {},
): Promise<Booking | Refusal> {
  const idempotency = idempotencyOf(call, access.reference);
  if (isRefusal(idempotency)) return idempotency;
  const command = extras.busyByService ? given : await withOutsideBusy(call, { access, service }, given);
  const order = {
    command: { ...tellingIn(call), ...command },
    access,
    scope,
    ...extras,
    catalogVersion: call.catalog.version,
    idempotency,
  };
  const send = (): Promise<Booking | Refusal> => serviceDay(call.env, homeOf(access.reference)).execute(order);
  // A visit that moves whole has passed the caps already.
  const canGrow = (command.type === "move" && !extras.busyByService) || command.type === "amend";
  const newStartMs = command.type === "move" ? command.startsAtMs : undefined;
  const booking = await (canGrow ? moveWithinCaps(call, newStartMs, send) : send());
  if (isRefusal(booking)) return booking;
  if (booking.stage !== "draft" || !isLive(booking.status))
    forgetHold(clientKeyOf(call.request), booking.visit?.id ?? booking.reference);
  if (command.type === "move" || command.type === "undo" || !isLive(booking.status)) isolate.tally.noteFreed();
  return booking;
}

/** Sends a command to the booking that the route names. */
export async function changeBooking(
  call: Call,
  command: Change,
  scope?: Scope,
): Promise<{ booking: BookingView } | Refusal> {
  const target = targetOf(call);
  const booking = isRefusal(target) ? target : await sendChange(call, target, command, scope);
  return isRefusal(booking) ? booking : { booking: viewBooking(call.catalog, booking) };
}

export function cancelBooking(
  call: Call & { body: { reason?: string; scope: Scope; expectedFeeMinor?: number } },
): ReturnType<typeof changeBooking> {
  const { reason, scope, expectedFeeMinor } = call.body;
  return changeBooking(call, { type: "cancel", actor: actorOf(call), reason, expectedFeeMinor }, scope);
}

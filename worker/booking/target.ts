// Finding and reading the booking that a request names.

import { type Booking, serviceIdOf } from "../../domain/booking/state/booking.ts";
import { NO_BOOKING } from "../../domain/booking/state/decision.ts";
import { fold } from "../../domain/booking/state/evolve.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { homeOf, readReference } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { Access, Reading } from "../ledger/home/order.ts";
import { tokenOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { serviceDay } from "../platform/stubs.ts";

/** A booking that a caller names. Whether it exists, and whether a guest's token opens it, is for its home to say. */
export interface Target {
  access: Access;
  /** The one that it was made for. */
  service: Service;
}

export interface Trail extends Target, Reading {
  /** The one that it has now. */
  service: Service;
  booking: Booking;
}

export function targetOf(call: Call, typed = call.params.reference ?? "", given?: string): Target | Refusal {
  const reference = readReference(typed);
  const service = reference && call.catalog.servicesById.get(homeOf(reference).serviceId);
  if (!reference || !service) return NO_BOOKING;
  if (call.member) return { service, access: { reference, token: null } };
  const token = given ?? tokenOf(call);
  return token ? { service, access: { reference, token } } : NO_BOOKING;
}

export async function readTrail(call: Call, typed?: string): Promise<Trail | Refusal> {
  const target = targetOf(call, typed);
  if (isRefusal(target)) return target;
  const reading = await serviceDay(call.env, homeOf(target.access.reference)).read(target.access);
  if (isRefusal(reading)) return reading;
  const booking = fold(reading.events);
  if (!booking) return NO_BOOKING;
  // It may have just gone to a service that is newer than this isolate's catalog.
  const service = call.catalog.servicesById.get(serviceIdOf(booking));
  return service ? { ...target, ...reading, booking, service } : refuse("unavailable", "try_again");
}

/** The parts of a booking's visit by the clock; only itself if it is in none. */
export async function readVisit(call: Call, typed?: string): Promise<Booking[] | Refusal> {
  const target = targetOf(call, typed);
  return isRefusal(target) ? target : serviceDay(call.env, homeOf(target.access.reference)).visitOf(target.access);
}

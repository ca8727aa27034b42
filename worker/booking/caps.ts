// The requests that take more of a week, under the caps of fair use.

import type { ChosenAddOn } from "../../domain/booking/state/agreed.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { isAhead, serviceIdOf } from "../../domain/booking/state/booking.ts";
import { fold } from "../../domain/booking/state/evolve.ts";
import type { VisitItem } from "../../domain/booking/visit/items.ts";
import { serviceById } from "../../domain/catalog/catalog.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { sumOf } from "../../domain/core/sum.ts";
import { MINUTE_MS } from "../../domain/core/time/days.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { partiesIn, type Size, type Use, useOf, usualSizeOf, weekOf } from "../../domain/fair-use/use.ts";
import { extraMinutesOf } from "../../domain/schedule/own-terms.ts";
import { durationOf, ownMinutesOf } from "../../domain/schedule/placement.ts";
import { isCapped, withinCaps } from "../fair-use/gate.ts";
import type { Access } from "../ledger/home/order.ts";
import { idempotencyOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { serviceDay } from "../platform/stubs.ts";
import { readTrail, readVisit, targetOf } from "./target.ts";

interface Wanted {
  service: Service;
  email: string | null;
  startsAtMs: readonly number[];
  isWaiting?: boolean;
  /** Of the hold that is submitted, or the booking that changes. */
  reference?: string;
  size?: Size;
}

/** What the bodies of these requests have in common. Their routes have parsed them. */
type Asked = Partial<Size> & { addOns?: ChosenAddOn[]; hold?: { token: string } };

const sizeOf = ({ place }: Booking): Size => ({ durationMinutes: durationOf(place), attendees: place.attendees });

/** `had` is how much of `otherwise` is for add-ons. */
function askedSize(call: Call, service: Service, otherwise: Size, had = 0): Size {
  const {
    durationMinutes = otherwise.durationMinutes - had,
    attendees = otherwise.attendees,
    addOns,
  } = call.body as Asked;
  const minutes = durationMinutes + (addOns ? extraMinutesOf(service, addOns) : had);
  // The home refuses a longer one, with the reason.
  return { durationMinutes: Math.min(minutes, LIMITS.durationMinutes), attendees };
}

/** What a request leaves unsaid is as it was held, or else as usual. */
async function arrivingSize(call: Call, { service, reference }: Wanted): Promise<Size> {
  const { duration, attendees } = service;
  const { hold } = call.body as Asked;
  const canVary = duration.min < duration.max || partiesIn(service, { attendees: attendees.max }) > 1;
  if (!hold || !reference || !canVary) return askedSize(call, service, usualSizeOf(service));
  const reading = await serviceDay(call.env, homeOf(reference)).read({ reference, token: hold.token });
  const held = isRefusal(reading) ? null : fold(reading.events);
  return askedSize(call, service, held ? sizeOf(held) : usualSizeOf(service), held?.place.extraMinutes);
}

function endToEnd(parts: readonly { service: Service; size: Size }[], startsAtMs: number): Use[] {
  return parts.map(({ service, size }, index) => {
    const earlierMinutes = sumOf(parts.slice(0, index).map((part) => part.size.durationMinutes));
    return useOf(service, startsAtMs + earlierMinutes * MINUTE_MS, size, false);
  });
}

/** What a request for a visit leaves unsaid is as it was held too. */
export async function usesOfVisit(
  call: Call,
  { startsAt, attendees, hold }: Pick<Asked, "attendees"> & { startsAt: number; hold?: Access | undefined },
  items: readonly VisitItem[],
): Promise<Use[]> {
  const reading = isCapped(call) && hold ? await serviceDay(call.env, homeOf(hold.reference)).visitOf(hold) : [];
  const held = isRefusal(reading) ? [] : reading;
  const parts = items.flatMap((item, index) => {
    const service = call.catalog.services.get(item.service);
    if (!service) return [];
    const place = held[index]?.place;
    const minutes = item.durationMinutes ?? (place ? ownMinutesOf(place) : service.duration.default);
    const durationMinutes = Math.min(minutes + extraMinutesOf(service, item.addOns ?? []), LIMITS.durationMinutes);
    const size = { durationMinutes, attendees: attendees ?? place?.attendees ?? service.attendees.min };
    return { service, size };
  });
  return endToEnd(parts, startsAt);
}

export async function bookPartsWithinCaps(
  call: Call,
  { reference, ...wanted }: Pick<Wanted, "service" | "email"> & { uses: Use[]; reference?: string | undefined },
  book: () => Promise<Booking[] | Refusal>,
): Promise<Booking[] | Refusal> {
  if (!isCapped(call)) return book();
  const { service, uses } = wanted;
  const idempotency = idempotencyOf(call, reference);
  if (isRefusal(idempotency)) return idempotency;
  const hasReceipt = (key: string): Promise<boolean> => {
    const day = dayOf(service.timezone, uses[0]?.startsAtMs ?? 0);
    return serviceDay(call.env, reference ? homeOf(reference) : { serviceId: service.id, day }).hasReceipt(key);
  };
  return withinCaps(call, { ...wanted, replaces: reference, idempotency, hasReceipt }, book);
}

export async function bookDatesWithinCaps(
  call: Call,
  wanted: Wanted,
  book: () => Promise<Booking[] | Refusal>,
): Promise<Booking[] | Refusal> {
  if (!isCapped(call)) return book();
  const { service, email, startsAtMs, reference, isWaiting = false } = wanted;
  const size = wanted.size ?? (await arrivingSize(call, wanted));
  const uses = startsAtMs.map((each) => useOf(service, each, size, isWaiting));
  return bookPartsWithinCaps(call, { service, email, uses, reference }, book);
}

export async function bookWithinCaps(
  call: Call,
  wanted: Wanted,
  book: () => Promise<Booking | Refusal>,
): Promise<Booking | Refusal> {
  if (!isCapped(call)) return book();
  const dates = await bookDatesWithinCaps(call, wanted, () => book().then((one) => (isRefusal(one) ? one : [one])));
  return isRefusal(dates) ? dates : (dates[0] as Booking);
}

/**
 * For a move or, without a start, an amendment. Otherwise small bookings made in many weeks could all be moved into
 * one, and grow there.
 */
export async function moveWithinCaps(
  call: Call,
  newStartMs: number | undefined,
  change: () => Promise<Booking | Refusal>,
): Promise<Booking | Refusal> {
  if (!isCapped(call)) return change();
  const trail = await readTrail(call);
  if (isRefusal(trail)) return trail;
  const { service, booking } = trail;
  const { reference, contact, place, stage } = booking;
  const [startsAtMs, before] = [newStartMs ?? place.startsAtMs, sizeOf(booking)];
  const size = askedSize(call, service, before, place.extraMinutes);
  const grows = size.durationMinutes > before.durationMinutes || partiesIn(service, size) > partiesIn(service, before);
  if (!grows && weekOf(service, startsAtMs) === weekOf(service, place.startsAtMs)) return change();
  const wanted = { service, reference, size, email: contact?.email ?? null, isWaiting: stage === "line" };
  return bookWithinCaps(call, { ...wanted, startsAtMs: [startsAtMs] }, change);
}

/** The same for a visit that moves whole. */
export async function moveVisitWithinCaps(
  call: Call,
  visit: readonly Booking[],
  startsAtMs: number,
  move: () => Promise<Booking | Refusal>,
): Promise<Booking | Refusal> {
  const target = targetOf(call);
  const parts = visit.filter((part) => isAhead(part, Date.now()));
  const serviceOf = (part: Booking): Service => serviceById(call.catalog, serviceIdOf(part));
  const changesWeek = (part: Booking): boolean =>
    weekOf(serviceOf(part), startsAtMs) !== weekOf(serviceOf(part), part.place.startsAtMs);
  if (!isCapped(call) || isRefusal(target) || !parts.some(changesWeek)) return moveWithinCaps(call, undefined, move);
  // A new length is the target's.
  const sizeAfter = (part: Booking): Size =>
    part.reference === target.access.reference
      ? askedSize(call, serviceOf(part), sizeOf(part), part.place.extraMinutes)
      : sizeOf(part);
  const uses = endToEnd(
    parts.map((part) => ({ service: serviceOf(part), size: sizeAfter(part) })),
    startsAtMs,
  );
  const wanted = {
    service: target.service,
    email: parts[0]?.contact?.email ?? null,
    uses,
    reference: target.access.reference,
  };
  let answer: Booking | Refusal | undefined;
  const moved = await bookPartsWithinCaps(call, wanted, async () => {
    answer = await move();
    const after = isRefusal(answer) ? answer : await readVisit(call);
    return isRefusal(after)
      ? after
      : after.filter(({ reference }) => parts.some((part) => part.reference === reference));
  });
  return answer ?? (moved as Refusal);
}

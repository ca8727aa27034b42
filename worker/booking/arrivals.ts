import type { z } from "zod";
import { intakeProblems } from "../../domain/booking/intake/intake.ts";
import type { Book } from "../../domain/booking/lifecycle/book.ts";
import type { Arrival } from "../../domain/booking/lifecycle/opening.ts";
import type { bookedAnswer } from "../../domain/booking/schemas/answers.ts";
import { newBooking, offGrid } from "../../domain/booking/schemas/requests.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { NO_SERVICE } from "../../domain/catalog/checks.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { localeOf } from "../../domain/core/locale.ts";
import { isRefusal, type Problem, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { manageTokenOf, manageUrlOf } from "../../domain/core/token.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { bookWithinCaps } from "./caps.ts";
import { createBooking, sendChange } from "./commands.ts";
import { creditFor } from "./subscription-access.ts";
import { targetOf } from "./target.ts";
import { asksForProof } from "./verification.ts";

type Form = z.output<typeof newBooking>;

/** A hold says no more than this. */
type Wanted = Pick<Form, "service" | "startsAt"> & Partial<Form> & { offGrid?: boolean | undefined };

/** Staff may leave the e-mail address out, and give no consent. */
export type NewBooking = Wanted &
  Pick<Form, "name"> & { hold?: { reference: string; token: string } | undefined; invite?: boolean | undefined };

type Booked = z.output<typeof bookedAnswer>;

export const arrivalOf = (call: Call, body: Wanted): Arrival => ({
  actor: actorOf(call),
  source: call.member ? "desk" : "guest",
  origin: call.url.origin,
  startsAtMs: body.startsAt,
  durationMinutes: body.durationMinutes,
  ...(body.offGrid && { isOffGrid: true }),
  attendees: body.attendees,
  staff: body.staff,
  mode: body.mode,
  utm: body.utm,
  timezone: body.timezone,
  locale: body.locale ?? localeOf(call.request.headers.get("accept-language")),
});

export async function requestOf(call: Call, body: NewBooking): Promise<Omit<Book, "type"> | Refusal> {
  const credit = body.subscription && (await creditFor(call, body.subscription, body.service));
  if (isRefusal(credit)) return credit;
  const { name, email = null, phone = null, note = null, answers, addOns, expectedTotalMinor, invite } = body;
  const mustVerify = asksForProof(call, call.catalog.services.get(body.service)) && !(await call.isSignedInAt(email));
  return {
    ...arrivalOf(call, body),
    ...(mustVerify && { mustVerify }),
    contact: { name, email, phone, note, ...(body.nameReading && { reading: body.nameReading }) },
    answers,
    addOns,
    expectedTotalMinor,
    isInvitation: invite,
    credit,
  };
}

export function viewBooked({ env, url, catalog }: Call, booking: Booking): Booked {
  const manageToken = manageTokenOf(env.LINK_SECRET, booking);
  const manageUrl = manageUrlOf(baseUrlOf(env, url.origin), booking.reference, manageToken);
  return { booking: viewBooking(catalog, booking), manageToken, manageUrl };
}

const choices = newBooking
  .pick({ service: true, durationMinutes: true, attendees: true, staff: true, mode: true })
  .extend(offGrid);

function furtherProblems(body: unknown, catalog: Catalog): Problem[] {
  const { data } = choices.safeParse(body);
  const service = data && catalog.services.get(data.service);
  if (!data || !service?.active) return [];
  return intakeProblems(service, data.offGrid ? { ...data, durationMinutes: undefined } : data);
}

/** The handler of a route that starts a booking and answers with its manage link. */
export function arrivalHandler<Asking extends Call & { body: Wanted }>(
  start: (call: Asking, service: Service) => Promise<Booking | Refusal> | Refusal,
): ((call: Asking) => Promise<Booked | Refusal>) & { furtherProblems: typeof furtherProblems } {
  const handler = async (call: Asking): Promise<Booked | Refusal> => {
    const service = call.catalog.services.get(call.body.service);
    const booking = service ? await start(call, service) : NO_SERVICE;
    return isRefusal(booking) ? booking : viewBooked(call, booking);
  };
  return Object.assign(handler, { furtherProblems });
}

export const bookHandler = arrivalHandler(async (call: Call & { body: NewBooking }, service) => {
  const { body } = call;
  const request = await requestOf(call, body);
  if (isRefusal(request)) return request;
  const wanted = { service, email: request.contact.email, startsAtMs: [request.startsAtMs] };
  if (!body.hold) return bookWithinCaps(call, wanted, () => createBooking(call, service, { ...request, type: "book" }));
  const target = targetOf(call, body.hold.reference, body.hold.token);
  if (isRefusal(target)) return target;
  if (target.service !== service) return refuse("invalid_input", "hold_of_other_service", { field: "hold" });
  const { reference } = target.access;
  return bookWithinCaps(call, { ...wanted, reference }, () => sendChange(call, target, { ...request, type: "submit" }));
});

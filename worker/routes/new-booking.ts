import type { z } from "zod";
import { type bookedAnswer, newBooking } from "../../domain/api/guests.ts";
import type { Book } from "../../domain/booking/book.ts";
import type { Booking } from "../../domain/booking/evolve.ts";
import { intakeProblems } from "../../domain/booking/intake.ts";
import { manageTokenOf, manageUrlOf } from "../../domain/booking/token.ts";
import { viewBooking } from "../../domain/booking/views.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { localeOf } from "../../domain/locale.ts";
import { isRefusal, type Problem, type Refusal, refuse } from "../../domain/refusal.ts";
import type { Call } from "../http/handler.ts";
import { baseUrlOf } from "../settings.ts";
import { actorOf, createBooking } from "./ledger-calls.ts";

/** Staff may leave the e-mail address out, and give no consent. */
type NewBooking = Omit<z.output<typeof newBooking>, "email" | "consent"> & { email?: string | undefined };

type Booked = z.output<typeof bookedAnswer>;

export const NO_SERVICE = refuse("not_found", "no_service", { field: "service" });

function commandOf(call: Call, body: NewBooking): Book {
  return {
    type: "book",
    actor: actorOf(call),
    source: call.member ? "desk" : "guest",
    origin: call.url.origin,
    startsAtMs: body.startsAt,
    durationMinutes: body.durationMinutes,
    attendees: body.attendees,
    staff: body.staff,
    mode: body.mode,
    timezone: body.timezone,
    locale: body.locale ?? localeOf(call.request.headers.get("accept-language")),
    contact: { name: body.name, email: body.email ?? null, phone: body.phone ?? null, note: body.note ?? null },
  };
}

export function viewBooked({ env, url, catalog }: Call, booking: Booking): Booked {
  const manageToken = manageTokenOf(env.LINK_SECRET, booking.reference);
  const manageUrl = manageUrlOf(baseUrlOf(env, url.origin), booking.reference, manageToken);
  return { booking: viewBooking(catalog, booking), manageToken, manageUrl };
}

async function book(call: Call & { body: NewBooking }): Promise<Booked | Refusal> {
  const service = call.catalog.services.get(call.body.service);
  if (!service) return NO_SERVICE;
  const booking = await createBooking(call, service, commandOf(call, call.body));
  return isRefusal(booking) ? booking : viewBooked(call, booking);
}

const choices = newBooking.pick({ service: true, durationMinutes: true, attendees: true, staff: true, mode: true });

function furtherProblems(body: unknown, catalog: Catalog): Problem[] {
  const { data } = choices.safeParse(body);
  const service = data && catalog.services.get(data.service);
  return service?.active && data ? intakeProblems(service, data) : [];
}

export const bookHandler = Object.assign(book, { furtherProblems });

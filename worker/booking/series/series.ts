import type { z } from "zod";
import type { bookedAnswer } from "../../../domain/booking/schemas/answers.ts";
import { type Repeat, seriesStarts } from "../../../domain/booking/series/series.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import { NO_SERVICE } from "../../../domain/catalog/checks.ts";
import { homeOf } from "../../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../../domain/core/refusal.ts";
import type { Call } from "../../platform/http/handler.ts";
import { serviceDay } from "../../platform/stubs.ts";
import { type NewBooking, requestOf, viewBooked } from "../arrivals.ts";
import { bookDatesWithinCaps } from "../caps.ts";
import { createBooking } from "../commands.ts";
import { readTrail, type Trail } from "../target.ts";

export async function bookSeries(
  call: Call & { body: NewBooking & { repeat: Repeat } },
): Promise<{ bookings: z.output<typeof bookedAnswer>[] } | Refusal> {
  const { body, catalog, env } = call;
  const service = catalog.services.get(body.service);
  if (!service) return NO_SERVICE;
  if (!service.offersSeries && !call.member) return refuse("invalid_input", "no_series", { field: "repeat" });
  const repeatsAtMs = seriesStarts(service.timezone, body.startsAt, body.repeat);
  const [startsAtMs] = repeatsAtMs;
  if (startsAtMs === undefined) return refuse("invalid_input", "all_skipped", { field: "repeat/skip" });

  const request = await requestOf(call, body);
  if (isRefusal(request)) return request;
  const wanted = { service, email: request.contact.email, startsAtMs: repeatsAtMs };
  const dates = await bookDatesWithinCaps(call, wanted, async () => {
    const first = await createBooking(call, service, { ...request, type: "book", startsAtMs }, { repeatsAtMs });
    // Every date began with as many events as the first, so a repeated request gets the same answer.
    return isRefusal(first)
      ? first
      : serviceDay(env, homeOf(first.reference)).seriesOf(first.reference, first.revision);
  });
  return isRefusal(dates) ? dates : { bookings: dates.map((booking) => viewBooked(call, booking)) };
}

/** For a booking that the caller has opened already. */
export async function readLinked({ env }: Call, booking: Booking): Promise<Booking[]> {
  const { series, visit, reference } = booking;
  return (series ?? visit) ? await serviceDay(env, homeOf(reference)).seriesOf(reference) : [booking];
}

/** A booking with all the dates of its series, or the parts of its visit; with only itself if it is in none. */
export async function readSeries(call: Call): Promise<(Trail & { series: Booking[] }) | Refusal> {
  const trail = await readTrail(call);
  if (isRefusal(trail)) return trail;
  return { ...trail, series: await readLinked(call, trail.booking) };
}

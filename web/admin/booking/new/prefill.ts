import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { dateOfDay, dayOfDate, isoOf, MINUTE_MS, minuteOfTime } from "../../../../domain/core/time/days.ts";
import { dayOf, instantOf } from "../../../../domain/core/time/zones.ts";
import { lengthWith } from "../../../../domain/schedule/own-terms.ts";
import { durationsOf } from "../../../ui/schedule/durations.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";

type Offered = Pick<ServiceView, "slug" | "staff">;

const offers = ({ staff }: Offered, person: string | null): boolean => staff.some(({ slug }) => slug === person);

/** The service that a link names; failing that, the first that its person offers. */
export const linkedService = <Service extends Offered>(
  services: Service[],
  query: URLSearchParams,
): Service | undefined =>
  services.find(({ slug }) => slug === query.get("service")) ??
  services.find((service) => offers(service, query.get("staff"))) ??
  services[0];

/** A link's day, person and length, as far as they can be booked. */
export function linkedChoice(
  service: Offered & Pick<ServiceView, "duration">,
  query: URLSearchParams,
  today: string,
): { date?: string; staff?: string; durationMinutes?: number } {
  const [date, staff] = [query.get("date") ?? "", query.get("staff") ?? ""];
  const isDate = new Date(`${date}T00:00:00Z`).toJSON()?.slice(0, 10) === date;
  return {
    date: isDate && date >= today ? date : undefined,
    staff: offers(service, staff) ? staff : undefined,
    durationMinutes: query.has("duration")
      ? durationsOf(service).find((each) => String(each) === query.get("duration"))
      : undefined,
  };
}

/** A link's time, unless it is over: `startsAt`, or `date` and `time` on the service's clock. */
export function linkedSlot(
  service: Offered & Pick<ServiceView, "duration" | "attendees" | "timezone" | "price" | "addOns">,
  query: URLSearchParams,
  nowMs: number,
): PickedSlot | undefined {
  const { timezone } = service;
  const choice = linkedChoice(service, query, dateOfDay(dayOf(timezone, nowMs)));
  const { date, staff } = choice;
  const durationMinutes = lengthWith(service, staff, [], choice.durationMinutes);
  const [time, instant] = [query.get("time") ?? "", query.get("startsAt") ?? ""];
  const startsAtMs =
    date && /^([01]\d|2[0-3]):[0-5]\d$/.test(time)
      ? instantOf(timezone, dayOfDate(date), minuteOfTime(time))
      : Date.parse(/^\d{4}-.+T.+(Z|[+-]\d\d:\d\d)$/.test(instant) ? instant : "");
  const endsAtMs = startsAtMs + durationMinutes * MINUTE_MS;
  if (!(endsAtMs > nowMs)) return undefined;
  const [startsAt, endsAt] = [isoOf(startsAtMs), isoOf(endsAtMs)];
  return { startsAt, endsAt, timezone, durationMinutes, staff, attendees: service.attendees.min };
}

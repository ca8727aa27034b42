import type { EventView } from "../../../../domain/booking/schemas/answers.ts";
import { formatInstant } from "../../../language/format.ts";
import { trail } from "./strings.ts";

/** To the second, since several events share a minute. */
export const formatMoment = (at: string, zone: string): string =>
  formatInstant(at, zone, { dateStyle: "medium", timeStyle: "medium" });

export const actorOf = ({ actor }: Pick<EventView, "actor">): string => trail.actors[actor.type](actor.name);

/** What an event says that the booking's states do not. */
export function remarksOn(
  { data: { notice, attempt = 1, capacity, reason, text, expiresAt } }: Pick<EventView, "data">,
  zone: string,
): string {
  const remarks = [
    notice && trail.notices[notice],
    attempt > 1 && trail.attempt(attempt),
    capacity && trail.capacity(capacity),
    reason && trail.reason(reason),
    expiresAt && trail.until(formatMoment(expiresAt, zone)),
    text,
  ];
  return remarks.filter(Boolean).join(" · ");
}

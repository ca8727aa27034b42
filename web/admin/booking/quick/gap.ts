// What a click on the diary suggests, before the caller has said anything.

import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { VisitPart } from "../../../ui/schedule/availability.ts";
import { durationsOf } from "../../../ui/schedule/durations.ts";
import type { DeskService } from "../new/services.ts";

/** Where the diary was clicked. */
export interface Gap {
  startsAtMs: number;
  staff?: string | undefined;
  resource?: string | undefined;
  service?: string | undefined;
  durationMinutes?: number | undefined;
}

/** A guest who is booked again, for a time that is still to be picked. */
export interface Again {
  /** The customer's id. */
  customer: string;
  name: string;
  attendees: number;
  /** The other services of the visit that is repeated. */
  later: VisitPart[];
}

type Offered = Pick<DeskService, "slug" | "staff" | "resources" | "capacityUnit" | "duration">;
type Visit = Pick<BookingView, "service" | "durationMinutes" | "extraMinutes">;

export const isClass = ({ capacityUnit }: Pick<Offered, "capacityUnit">): boolean => capacityUnit === "seats";

/** Whether the clicked person offers a service, or the clicked room is used by it. */
export const isAtHand = (service: Offered, { staff, resource }: Pick<Gap, "staff" | "resource">): boolean =>
  (!staff || service.staff.some(({ slug }) => slug === staff)) &&
  (!resource || service.resources.includes(resource) || service.staff.some(({ slug }) => slug === resource));

/** The gap's own service, else the caller's last, else the first. A gap is no class, so a class comes last. */
export function likelyService<Service extends Offered>(
  services: readonly Service[],
  gap: Gap,
  lastVisit: Visit | null | undefined,
): Service | undefined {
  const atHand = services.filter((service) => isAtHand(service, gap));
  const appointments = atHand.filter((service) => !isClass(service));
  return (
    services.find(({ slug }) => slug === gap.service) ??
    appointments.find(({ slug }) => slug === lastVisit?.service) ??
    appointments[0] ??
    atHand[0] ??
    services[0]
  );
}

/** A length that came with a service is for that service alone. A squeezed visit is no habit. */
export function likelyLength(service: Offered, gap: Gap, lastVisit: Visit | null | undefined): number {
  if (gap.durationMinutes && (gap.service ?? service.slug) === service.slug) return gap.durationMinutes;
  const last =
    lastVisit?.service === service.slug && !isClass(service)
      ? lastVisit.durationMinutes - (lastVisit.extraMinutes ?? 0)
      : undefined;
  return durationsOf(service).find((minutes) => minutes === last) ?? service.duration.default;
}

/** What was typed into the search, in the field that it looks meant for. */
export function contactOfTyped(typed: string): { name: string; phone: string; email: string } {
  const plain = typed.normalize("NFKC");
  const blank = { name: "", phone: "", email: "" };
  if (plain.includes("@")) return { ...blank, email: plain };
  return /^[\d\s()+.-]+$/.test(plain) ? { ...blank, phone: plain } : { ...blank, name: typed };
}

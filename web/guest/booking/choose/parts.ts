// The services of a visit and their timed add-ons, between the address, the draft and the time step.
import type { ChosenAddOn } from "../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import type { Part } from "./terms.ts";

export const timedAddOnsOf = ({ price, addOns }: ServiceView): ServiceView["addOns"] =>
  addOns.filter(({ extraMinutes }) => price && extraMinutes);

export const timedAmong = (service: ServiceView, chosen: ChosenAddOn[] = []): ChosenAddOn[] =>
  chosen.filter(({ key }) => timedAddOnsOf(service).some((each) => each.key === key));

/** The party sizes that all of them take. */
export const partyOf = (services: ServiceView[]): ServiceView["attendees"] => ({
  min: Math.max(...services.map(({ attendees }) => attendees.min)),
  max: Math.min(...services.map(({ attendees }) => attendees.max)),
});

/** Whether the two could be booked as one visit, by a party of this size. */
export const canFollow = (first: ServiceView, next: ServiceView, attendees: number): boolean =>
  [first, next].every(({ capacityUnit }) => capacityUnit === "bookings") &&
  attendees >= next.attendees.min &&
  attendees <= next.attendees.max &&
  (first.modes.length === 0 || next.modes.length === 0 || first.modes.some((mode) => next.modes.includes(mode))) &&
  (!first.price || !next.price || first.price.currency === next.price.currency);

export const addableTo = (parts: Part[], services: ServiceView[], attendees: number): ServiceView[] =>
  services.filter((next) => parts.every(({ service }) => service !== next && canFollow(service, next, attendees)));

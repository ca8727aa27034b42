// The services that are being booked, one or a visit's, and what the draft holds for each.

import type { ChosenAddOn } from "../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { offeredAddOns, withinOffer } from "../../../ui/booking/add-ons.ts";
import { type Choice, choiceFor, updateChoice } from "../../draft/draft.ts";
import { timedAmong } from "../choose/parts.ts";

/** In order. The draft's choice is kept under the first. */
export type Lineup = [ServiceView, ...ServiceView[]];

type Extras = Pick<Choice, "answers" | "addOns">;

/** Null where a later service is no longer offered. */
export function lineupOf(service: ServiceView, services: readonly ServiceView[]): Lineup | null {
  const later = (choiceFor(service).later ?? []).map((part) => services.find(({ slug }) => slug === part.service));
  return later.every((each) => each !== undefined) ? [service, ...later] : null;
}

export function extrasAt([first]: Lineup, index: number): Extras {
  const choice = choiceFor(first);
  return (index === 0 ? choice : choice.laterExtras?.[index - 1]) ?? {};
}

export function updateExtras(lineup: Lineup, index: number, change: Extras): void {
  const [first, ...later] = lineup;
  const laterExtras = later.map((_, at) => ({ ...extrasAt(lineup, at + 1), ...(at + 1 === index && change) }));
  updateChoice(first, index === 0 ? change : { laterExtras });
}

/** As much of the guest's choice as is still on offer. */
export const addOnsAt = (lineup: Lineup, index: number): ChosenAddOn[] =>
  withinOffer(offeredAddOns(lineup[index] ?? lineup[0]), extrasAt(lineup, index).addOns ?? []);

/** Those that were chosen with the time, since they change which times are free. */
export const timedAddOnsAt = (lineup: Lineup, index: number): ChosenAddOn[] =>
  timedAmong(lineup[index] ?? lineup[0], addOnsAt(lineup, index));

/** The service with only the add-ons that the details offer. */
export const withUntimedAddOns = (service: ServiceView): ServiceView => ({
  ...service,
  addOns: service.addOns.filter(({ extraMinutes }) => !extraMinutes),
});

// The services that are being booked, one or a visit's, and what the draft holds for each.

import type { ChosenAddOn } from "../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { offeredAddOns, withinOffer } from "../../../ui/booking/add-ons.ts";
import { type Choice, choiceFor, updateChoice } from "../../draft/draft.ts";
import { timedAmong } from "../choose/parts.ts";

/** In order. The draft keeps the time under the first. */
export type Lineup = [ServiceView, ...ServiceView[]];

type Extras = Pick<Choice, "answers" | "addOns">;

/** Null where a later service is no longer offered. */
export function lineupOf(service: ServiceView, services: readonly ServiceView[]): Lineup | null {
  const later = (choiceFor(service).later ?? []).map((part) => services.find(({ slug }) => slug === part.service));
  return later.every((each) => each !== undefined) ? [service, ...later] : null;
}

export const extrasAt = (lineup: Lineup, index: number): Extras => choiceFor(lineup[index] ?? lineup[0]);

export const updateExtras = (lineup: Lineup, index: number, change: Extras): void =>
  updateChoice(lineup[index] ?? lineup[0], change);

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

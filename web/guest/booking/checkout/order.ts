// What the draft comes to under the service as it is now: answers, add-ons, price and dates.

import type { GivenAnswers } from "../../../../domain/booking/intake/answers.ts";
import { priceOf, withRebate } from "../../../../domain/booking/pricing/price.ts";
import type { ChosenAddOn, Price } from "../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { isAtVenue } from "../../../../domain/catalog/vocabulary.ts";
import { localZone } from "../../../language/format.ts";
import { offeredAddOns, withinOffer } from "../../../ui/booking/add-ons.ts";
import { readAnswers } from "../../../ui/booking/answers.ts";
import type { Zones } from "../../../ui/booking/When.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { choiceFor, draft, type Repeat } from "../../draft/draft.ts";
import { type OwnPlan, ownPlan } from "../../plans/subscription/remembered.ts";
import { isOnlyAtVenue } from "../choose/venue.ts";
import { tidyDetails } from "./details.ts";
import { type SeriesDate, seriesDates } from "./series-dates.ts";

export const answersFor = (service: ServiceView): GivenAnswers =>
  readAnswers(service.questions, choiceFor(service).answers ?? {});

export const addOnsFor = (service: ServiceView): ChosenAddOn[] =>
  withinOffer(offeredAddOns(service), choiceFor(service).addOns ?? []);

/** The guest's plan, if it covers this service. */
export function planOnOffer(service: ServiceView): OwnPlan | undefined {
  const plan = ownPlan();
  return plan?.terms.services.includes(service.slug) ? plan : undefined;
}

export const planFor = (service: ServiceView): OwnPlan | undefined =>
  choiceFor(service).withoutPlan ? undefined : planOnOffer(service);

export const priceFor = (service: ServiceView, slot: PickedSlot): Price | null =>
  withRebate(priceOf(service, slot.attendees, addOnsFor(service)), slot.attendees, planFor(service)?.terms);

/** A waitlist is for one time only. */
export const mayRepeat = (service: ServiceView): boolean => service.offersSeries && !choiceFor(service).isWaiting;

export const repeatFor = (service: ServiceView): Repeat | undefined =>
  mayRepeat(service) ? choiceFor(service).repeat : undefined;

/** The skipped dates too. Empty unless the booking repeats. */
export function datesFor(service: ServiceView, slot: PickedSlot): (SeriesDate & { isSkipped: boolean })[] {
  const repeat = repeatFor(service);
  if (!repeat) return [];
  const dates = seriesDates(service.timezone, Date.parse(slot.startsAt), repeat.interval, repeat.count);
  return dates.map((each) => ({ ...each, isSkipped: repeat.skip.includes(each.date) }));
}

/** The zone that the times were listed in is the guest's own, unless it was only the venue's. */
export const ownZoneFor = (service: ServiceView, { timezone }: PickedSlot): string =>
  isOnlyAtVenue(service) && timezone === service.timezone ? localZone : timezone;

export const zonesFor = (service: ServiceView, slot: PickedSlot): Zones => ({
  timezone: ownZoneFor(service, slot),
  serviceTimezone: service.timezone,
  isAtVenue: isAtVenue(tidyDetails(service, draft.value.details).mode ?? null, service.modes),
});

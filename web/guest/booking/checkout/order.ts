// What the draft comes to under the services as they are now: times, people, prices and dates.

import { priceOf, withRebate } from "../../../../domain/booking/pricing/price.ts";
import type { ChosenAddOn, Price } from "../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { isAtVenue } from "../../../../domain/catalog/vocabulary.ts";
import { isOnlyAtVenue } from "../../../../domain/first-screen/data.ts";
import { atRate, rateWith } from "../../../../domain/schedule/own-terms.ts";
import { localZone } from "../../../language/format.ts";
import type { Zones } from "../../../ui/booking/When.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { choiceFor, draft, type Repeat } from "../../draft/draft.ts";
import { type OwnPlan, ownPlan } from "../../plans/subscription/remembered.ts";
import { grantFor } from "../choose/hold.ts";
import { asksOf } from "./details.ts";
import { addOnsAt, type Lineup } from "./lineup.ts";
import { type SeriesDate, seriesDates } from "./series-dates.ts";

export interface Part {
  service: ServiceView;
  startsAt: string;
  endsAt: string;
  /** The length that the guest chose. A visit's later services have their usual ones. */
  chosenMinutes: number | undefined;
  /** The person whom the guest chose. */
  chosenStaff: string | undefined;
  /** That one, or else whom the hold or the slot went to, where it says. */
  staff: string | undefined;
  addOns: ChosenAddOn[];
  /** The plan that pays for it. */
  plan: OwnPlan | undefined;
  price: Price | null;
}

/** One booking, or a visit. */
export interface Order {
  /** The first, under which the draft keeps the choice. */
  service: ServiceView;
  lineup: Lineup;
  slot: PickedSlot;
  parts: Part[];
  endsAt: string;
  zones: Zones;
  isVisit: boolean;
  isWaiting: boolean;
}

/** The guest's plan, if it covers any of these services. */
export function planOnOffer(lineup: Lineup): OwnPlan | undefined {
  const plan = ownPlan();
  return lineup.some(({ slug }) => plan?.terms.services.includes(slug)) ? (plan ?? undefined) : undefined;
}

export const planFor = (lineup: Lineup): OwnPlan | undefined =>
  choiceFor(lineup[0]).withoutPlan ? undefined : planOnOffer(lineup);

function partsOf(lineup: Lineup, slot: PickedSlot): Part[] {
  const [first] = lineup;
  const { attempt } = draft.value;
  // A hold that comes after a request has left must not change what a repeat of that request says.
  const held = attempt?.isUnanswered && !attempt.hold ? undefined : grantFor(first)?.parts;
  const ownedPlan = planFor(lineup);
  return lineup.map((service, index) => {
    const placed = (held ?? slot.parts)?.[index];
    const { startsAt, endsAt, amountMinor } = placed ?? slot;
    const chosenStaff = index === 0 ? slot.staff : choiceFor(first).later?.[index - 1]?.staff;
    const staff = chosenStaff || placed?.staff || (service.staff.length === 1 ? service.staff[0]?.slug : undefined);
    const rateMinor = staff ? rateWith(service, staff) : amountMinor;
    const addOns = addOnsAt(lineup, index);
    const plan = ownedPlan?.terms.services.includes(service.slug) ? ownedPlan : undefined;
    const price = withRebate(priceOf(atRate(service, rateMinor), slot.attendees, addOns), slot.attendees, plan?.terms);
    const chosenMinutes = index === 0 ? slot.durationMinutes : undefined;
    return { service, startsAt, endsAt, chosenMinutes, chosenStaff, staff, addOns, plan, price };
  });
}

export function orderOf(lineup: Lineup, slot: PickedSlot): Order {
  const [service] = lineup;
  const parts = partsOf(lineup, slot);
  const { mode = null, modes } = asksOf(lineup);
  // The zone that the times were listed in is the guest's own, unless it was only the venue's.
  const timezone = isOnlyAtVenue(service) && slot.timezone === service.timezone ? localZone : slot.timezone;
  return {
    service,
    lineup,
    slot,
    parts,
    endsAt: parts.at(-1)?.endsAt ?? slot.endsAt,
    zones: { timezone, serviceTimezone: service.timezone, isAtVenue: isAtVenue(mode, modes) },
    isVisit: lineup.length > 1,
    isWaiting: Boolean(choiceFor(service).isWaiting),
  };
}

/** It matters to the price or the length who it is. */
export const hasOwnTerms = ({ staff }: ServiceView): boolean =>
  staff.some(({ amountMinor, durationMinutes }) => amountMinor !== undefined || durationMinutes !== undefined);

/** A waitlist is for one time only, and a series for one service. */
export const mayRepeat = ({ service, isWaiting, isVisit }: Order): boolean =>
  service.offersSeries && !isWaiting && !isVisit;

export const repeatFor = (order: Order): Repeat | undefined =>
  mayRepeat(order) ? choiceFor(order.service).repeat : undefined;

/** The skipped dates too. Empty unless the booking repeats. */
export function datesFor(order: Order): (SeriesDate & { isSkipped: boolean })[] {
  const repeat = repeatFor(order);
  if (!repeat) return [];
  const dates = seriesDates(order.service.timezone, Date.parse(order.slot.startsAt), repeat.interval, repeat.count);
  return dates.map((each) => ({ ...each, isSkipped: repeat.skip.includes(each.date) }));
}

// What a request agrees to beyond its time: answers, price and check-in.

import type { Service } from "../../catalog/service.ts";
import type { Actor } from "../../core/events.ts";
import { type Problem, type Refusal, refuse, refuseInput } from "../../core/refusal.ts";
import { answerProblems, answersOf, type GivenAnswers } from "../intake/answers.ts";
import { guestFormProblems } from "../intake/guest-form.ts";
import type { ChosenAddOn, Price } from "../state/agreed.ts";
import type { Credit } from "../state/credit.ts";
import type { Contact, Terms } from "../state/events.ts";
import { addOnProblems, priceOf, withRebate } from "./price.ts";

export interface Extras {
  answers?: GivenAnswers | undefined;
  addOns?: ChosenAddOn[] | undefined;
  /** The total that the guest was shown. If it has changed, they are asked again. */
  expectedTotalMinor?: number | undefined;
}

const extraProblems = (
  service: Service,
  { answers = {}, addOns = [], contact }: Extras & { contact: Contact },
  isStaff: boolean,
): Problem[] => [
  ...(isStaff ? [] : guestFormProblems(service, contact)),
  ...answerProblems(service.questions, answers, isStaff),
  ...addOnProblems(service, addOns),
];

/** For a hold or a listing, which agrees to nothing yet. */
export const checkAddOns = (service: Service, addOns: readonly ChosenAddOn[] = []): Refusal | null =>
  refuseInput(addOnProblems(service, addOns));

export const checkTotal = (price: Price | null, expectedMinor: number | undefined): Refusal | null =>
  expectedMinor === undefined || expectedMinor === (price?.totalMinor ?? 0)
    ? null
    : refuse("price_changed", "price_changed", { field: "expectedTotalMinor" });

/** Only what applies is stored, so that a plain booking stays small. */
export function termsOf({ checkInGraceMinutes: graceMinutes }: Service, price: Price | null, credit?: Credit): Terms {
  return { ...(price && { price }), ...(credit && { credit }), ...(graceMinutes !== null && { graceMinutes }) };
}

export function agree(
  service: Service,
  request: Extras & { actor: Actor; contact: Contact; credit?: Credit | undefined },
  attendees: number,
): { terms: Terms; contact: Contact } | Refusal {
  const { credit } = request;
  const price = withRebate(priceOf(service, attendees, request.addOns ?? []), attendees, credit);
  const refusal =
    refuseInput(extraProblems(service, request, request.actor.type === "staff")) ??
    checkTotal(price, request.expectedTotalMinor);
  if (refusal) return refusal;
  const answers = answersOf(service.questions, request.answers ?? {});
  return {
    terms: termsOf(service, price, credit),
    contact: answers.length > 0 ? { ...request.contact, answers } : request.contact,
  };
}

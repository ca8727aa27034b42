// Which of a caller's plans can pay for what they ask. The server has the last word.

import { quotaPeriodAt } from "../../../../domain/booking/state/credit.ts";
import { sumOf } from "../../../../domain/core/sum.ts";
import { isoOf } from "../../../../domain/core/time/days.ts";
import type { CustomerSubscription } from "../../../../domain/customers/routes.ts";
import { creditsLeftAt, creditsNeeded, isOver, runsAt } from "../../../ui/plans/coverage.ts";

export interface PlanOffer {
  subscription: CustomerSubscription;
  /** In the period of the first date; null without a limit. */
  left: number | null;
  /** Why it cannot pay for every date. */
  obstacle: "notRunning" | "noCredit" | null;
}

interface Wish {
  service: string;
  durationMinutes: number;
  /** The other services of a visit. */
  later?: readonly { service: string; durationMinutes: number }[];
  /** Empty until a time is chosen. */
  startsAtMs: readonly number[];
}

const coveredIn = (wish: Wish, { terms }: CustomerSubscription): NonNullable<Wish["later"]> =>
  [wish, ...(wish.later ?? [])].filter(({ service }) => terms.services.includes(service));

function obstacleOf(subscription: CustomerSubscription, wish: Wish): PlanOffer["obstacle"] {
  const { startsAtMs } = wish;
  const { terms, usage } = subscription;
  if (subscription.startsAt === null || !startsAtMs.every((each) => runsAt(subscription, isoOf(each))))
    return "notRunning";
  const needed = sumOf(
    coveredIn(wish, subscription).map(({ durationMinutes }) => creditsNeeded(terms, durationMinutes)),
  );
  // A quota in total is spent whatever the date.
  const starts = startsAtMs.length === 0 && terms.quota?.per === "total" ? [0] : startsAtMs;
  const periods = Map.groupBy(starts, (each) => quotaPeriodAt(terms, each).fromMs);
  const lacksCredit = [...periods].some(
    ([fromMs, dates]) => (creditsLeftAt(usage, isoOf(fromMs)) ?? Number.POSITIVE_INFINITY) < needed * dates.length,
  );
  return lacksCredit ? "noCredit" : null;
}

/** Credits that lapse with their week or month are offered before those that keep. */
export const offersFor = (subscriptions: readonly CustomerSubscription[], wish: Wish, nowMs: number): PlanOffer[] =>
  subscriptions
    .filter((each) => !isOver(each) && coveredIn(wish, each).length > 0)
    .sort((a, b) => Number(a.terms.quota?.per === "total") - Number(b.terms.quota?.per === "total"))
    .map((subscription) => ({
      subscription,
      left: creditsLeftAt(subscription.usage, isoOf(wish.startsAtMs[0] ?? nowMs)),
      obstacle: obstacleOf(subscription, wish),
    }));

/** `wanted` is a reference, null for none, or undefined while staff have not chosen. */
export function chosenOffer(offers: readonly PlanOffer[], wanted: string | null | undefined): PlanOffer | undefined {
  if (wanted === null) return undefined;
  const usable = offers.filter(({ obstacle }) => obstacle === null);
  return usable.find(({ subscription }) => subscription.reference === wanted) ?? usable[0];
}

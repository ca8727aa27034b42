import type { OwnSubscription } from "../../../domain/accounts/routes.ts";
import { creditsLeftAt, creditsNeeded, isOver, runsAt } from "../../ui/plans/coverage.ts";

interface Wish {
  service: string;
  startsAt: string;
  durationMinutes: number;
}

/**
 * The plan to offer: one with credit for that time, first those whose credit would lapse. Failing that, one that has
 * credit again in another week or month, so that the guest learns why this time costs more.
 */
export function planToOffer(plans: readonly OwnSubscription[], wish: Wish): OwnSubscription | undefined {
  const running = plans.filter(
    ({ subscription: each }) =>
      !isOver(each) && each.terms.services.includes(wish.service) && runsAt(each, wish.startsAt),
  );
  const renewing = running.filter(({ subscription }) => subscription.terms.quota?.per !== "total");
  const hasCredit = ({ subscription: { usage, terms } }: OwnSubscription): boolean =>
    (creditsLeftAt(usage, wish.startsAt) ?? Number.POSITIVE_INFINITY) >= creditsNeeded(terms, wish.durationMinutes);
  return renewing.find(hasCredit) ?? running.find(hasCredit) ?? renewing[0];
}

// The subscription for the booking flow to offer: the one that this tab last opened, or one of the signed-in guest's.
// Closing the tab forgets it.
import type { PlanView, SubscriptionView } from "../../../../domain/plans/routes.ts";
import { isOver } from "../../../ui/plans/coverage.ts";
import { recall, remember } from "../../../ui/tab-storage.ts";

export interface OwnPlan {
  reference: string;
  token: string;
  /** They never change, so a price needs no request and is the same after a reload. */
  terms: PlanView;
  details: { name: string; email: string; phone: string };
  /** It was chosen for the guest from their account, for the time that they picked. */
  isOffered?: boolean;
}

const STORAGE_KEY = "subscription-1";

let current = recall<OwnPlan | null>(STORAGE_KEY) ?? null;

export const ownPlan = (): OwnPlan | null => current;

export const subscriptionPath = (reference: string): string => `/subscription/${reference}`;

export function setOwnPlan(plan: OwnPlan | null): void {
  current = plan;
  remember(STORAGE_KEY, current);
}

export function rememberPlan(subscription: SubscriptionView, terms: PlanView, token: string): void {
  const { reference, name, email, phone } = subscription;
  const details = { name: name ?? "", email: email ?? "", phone: phone ?? "" };
  if (!isOver(subscription)) setOwnPlan({ reference, token, terms, details });
  else if (current?.reference === reference) setOwnPlan(null);
}

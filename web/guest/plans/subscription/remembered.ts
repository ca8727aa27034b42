// The subscription that this tab last opened, for the booking flow to offer. Closing the tab forgets it.
import type { PlanView, SubscriptionView } from "../../../../domain/plans/routes.ts";
import { recall, remember } from "../../../ui/tab-storage.ts";
import type { SavedDetails } from "../../accounts/saved.ts";

export interface OwnPlan {
  reference: string;
  token: string;
  /** They never change, so a price needs no request and is the same after a reload. */
  terms: PlanView;
  details: SavedDetails;
}

const STORAGE_KEY = "subscription-1";

let current = recall<OwnPlan | null>(STORAGE_KEY) ?? null;

export const ownPlan = (): OwnPlan | null => current;

export const subscriptionPath = (reference: string): string => `/subscription/${reference}`;

export const isOver = ({ status }: SubscriptionView): boolean => status === "expired" || status === "rejected";

export function rememberPlan(subscription: SubscriptionView, terms: PlanView, token: string): void {
  const { reference, name, email, phone } = subscription;
  const details = { name: name ?? "", email: email ?? "", phone: phone ?? "" };
  if (!isOver(subscription)) current = { reference, token, terms, details };
  else if (current?.reference === reference) current = null;
  remember(STORAGE_KEY, current);
}

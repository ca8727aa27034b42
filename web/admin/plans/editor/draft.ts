import { likelyCurrencyIn } from "../../../../domain/catalog/currency.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import type { PlanView } from "../../../../domain/plans/routes.ts";

/** A plan being edited. A number that could not be read is NaN. */
export type Draft = Omit<PlanView, "version" | "serviceNames">;

export interface SectionProps {
  draft: Draft;
  change: (part: Partial<Draft>) => void;
  services: SavedService[];
  /** The short names in use; given only while this one's can still be chosen. */
  taken: string[] | undefined;
}

export const newDraft = (timezone: string): Draft => ({
  slug: "",
  name: "",
  description: "",
  timezone,
  active: true,
  services: [],
  quota: { bookings: 8, per: "month" },
  discount: null,
  creditReturnHours: 0,
  requiresApproval: false,
  price: null,
  signUpFeeMinor: 0,
  billingPeriod: { unit: "month", count: 1 },
  trialDays: 0,
  termMonths: null,
  autoRenew: true,
  noticeDays: 0,
});

export const draftOf = ({ version, serviceNames, ...draft }: PlanView): Draft => draft;

export const coveredBy = (draft: Draft, services: SavedService[]): SavedService[] =>
  services.filter(({ slug }) => draft.services.includes(slug));

/** A plan without a price has no currency of its own, and its discount counts in that of its services. */
export const currencyOf = (draft: Draft, services: SavedService[]): string =>
  (draft.price ?? coveredBy(draft, services).find(({ price }) => price)?.price)?.currency ??
  likelyCurrencyIn(draft.timezone);

// What a booking keeps of its service's prices and questions, so that a later edit of the service changes neither.
import type { Question } from "../../catalog/extras.ts";

export interface ChosenAddOn {
  key: string;
  quantity: number;
}

export interface PricedAddOn extends ChosenAddOn {
  name: string;
  amountMinor: number;
  /** For each, where it takes time. */
  extraMinutes?: number;
}

export interface FeeTier {
  withinHours: number;
  percent: number;
}

/** What was agreed. Later changes to the service touch none of it. */
export interface Price {
  totalMinor: number;
  currency: string;
  amountMinor: number;
  per: "booking" | "attendee";
  discountMinor?: number;
  addOns: PricedAddOn[];
  cancellationFees: FeeTier[];
}

export type AnswerValue = string | number | boolean;

/** It carries its question as it was asked, so that it stays readable when the question changes or goes. */
export interface Answer extends Pick<Question, "key" | "label" | "type"> {
  value: AnswerValue;
}

import type { PaymentMethod } from "../../../domain/booking/state/vocabulary.ts";
import type { Person, StudioService } from "./catalog.ts";

/** A wall time on a day, which counts from that of the first start. */
export interface Moment {
  day: number;
  time: string;
}

/** Amounts are in dollars, and become the money of the place. */
export type Deed =
  | { does: "check-in" | "no-show" }
  | { does: "pay"; method: PaymentMethod; tip?: number; discount?: number; only?: number }
  | { does: "refund"; method: PaymentMethod; amount: number; reason: string }
  | { does: "move"; by: "guest" | "desk"; to: string }
  | { does: "reassign"; to: Person }
  | { does: "cancel"; by: "guest" | "desk"; reason: string };

/** One booking and what becomes of it. Whatever lies after the first start is left for the reader to do. */
export interface Visit extends Moment {
  service: StudioService;
  /** The services that follow it at once, with the same person. */
  later?: StudioService[];
  addOns?: { key: string; quantity: number }[];
  person: Person;
  customer: number;
  attendees?: number;
  note?: string;
  /** `waitlist` is online too. */
  via: "desk" | "online" | "waitlist";
  /** By default, some days before. */
  bookedAt?: Moment;
  /** By wall time on its day. */
  deeds: [time: string, deed: Deed][];
}

export interface TimeOff extends Moment {
  person: Person;
  until: string;
  reason: string;
  enteredAt: Moment;
}

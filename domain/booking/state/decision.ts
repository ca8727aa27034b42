import type { Catalog } from "../../catalog/catalog.ts";
import type { Service } from "../../catalog/service.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import type { Demand } from "../../schedule/claims.ts";
import type { Place } from "../../schedule/placement.ts";
import type { UsageOf } from "../../schedule/vacancy.ts";
import type { Draft } from "./events.ts";

export interface Seat {
  place: Place;
  demands: Demand[];
  /** Records under which rules the place was found. */
  checked: Draft;
  /** The rate with its person, where that makes a difference. */
  amountMinor?: number | undefined;
}

/** All that a decision may know of the world. */
export interface Facts {
  nowMs: number;
  catalog: Catalog;
  service: Service;
  /** Without the booking's own claims. */
  usageOf: UsageOf;
  /** Unique to this attempt; any new place is claimed under it. */
  claimId: string;
  /** The hash of the booking's manage token in one generation. Lazy, so that a refusal costs no hashing. */
  tokenHash: (linkGeneration: number) => string;
  /** For a part of a visit: the place that was found for it together with the others', or why there is none. */
  seat?: Seat | Refusal;
}

/** The events stand only if every keeper grants its demand. */
export interface Acceptance {
  events: Draft[];
  demands: Demand[];
}

export type Decision = Acceptance | Refusal;

export const accept = (...events: Draft[]): Acceptance => ({ events, demands: [] });

/** A wrong token and an unknown reference look the same. */
export const NO_BOOKING = refuse("not_found", "no_booking");

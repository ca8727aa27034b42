import type { Catalog } from "../../catalog/catalog.ts";
import type { Service } from "../../catalog/service.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import type { Demand } from "../../schedule/claims.ts";
import type { UsageOf } from "../../schedule/vacancy.ts";
import type { Draft } from "./events.ts";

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

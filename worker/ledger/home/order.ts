// What a home is asked, and what it answers.

import type { Command } from "../../../domain/booking/decide.ts";
import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import type { Scope } from "../../../domain/booking/state/vocabulary.ts";
import type { BusyByService } from "../../../domain/booking/visit/commands.ts";
import type { VisitItem } from "../../../domain/booking/visit/items.ts";
import type { Idempotency } from "../../platform/idempotency.ts";
import type { Holder } from "../waitlist/open-holds.ts";

/** Which booking, and for a guest the token that must open it. Staff are authorized before they get here. */
export interface Access {
  reference: string;
  token: string | null;
}

export interface Order {
  command: Command;
  /** Absent for a new booking. */
  access?: Access | undefined;
  /** The catalog that the route saw; the home uses none older. */
  catalogVersion: number;
  idempotency?: Idempotency | undefined;
  /** For a hold, where open holds are limited. */
  holder?: Holder | undefined;
  /** Makes a new booking a series with these starts, its own first. */
  repeatsAtMs?: number[] | undefined;
  /** Makes a new booking or hold a visit of these services, or names those of the hold that is submitted. */
  items?: VisitItem[] | undefined;
  /** For a visit, in place of the command's `busy`. */
  busyByService?: BusyByService | undefined;
  scope?: Scope | undefined;
  /** For a command that was planned earlier: it is refused if the booking has taken another place since. */
  claimId?: string | undefined;
}

export interface Reading {
  events: BookingEvent[];
  waitlistPosition: number | null;
}

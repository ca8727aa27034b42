// What the ledger needs from its surroundings. Durable Objects provide it in production; tests provide their own.

import type { OwnEnd } from "../../domain/booking/pricing/plan-cover.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Span } from "../../domain/core/time/days.ts";
import type { Demand } from "../../domain/schedule/claims.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import type { Usage } from "../../domain/schedule/occupancy.ts";
import type { Clock } from "../platform/clock.ts";
import type { Log } from "../platform/log.ts";
import type { Sql, Statement } from "../platform/sql.ts";

/** Names a booking's claims from one attempt, at whichever keeper. */
export interface Ticket {
  reference: string;
  claimId: string;
}

/** Claims that are no longer needed. Where that may yet be undone, waiters are offered the room only later. */
export interface Release extends Ticket {
  offerAfterMs?: number | undefined;
}

/** One claim to ask for. */
export interface ClaimRequest {
  ticket: Ticket;
  demand: Demand;
}

/** The booking, or the parts of a visit, whose own claims are left out of a look. */
export type Except = string | string[] | null;

/** A keeper as others call it. Any call may be lost, repeated or late. */
export interface KeeperCalls {
  /** `watcher` is a home that wants to be woken whenever room appears here. */
  look(except: Except, watcher?: KeeperName): Promise<readonly Usage[]>;
  claim(ticket: Ticket, demand: Demand): Promise<boolean>;
  release(tickets: Release[]): Promise<void>;
}

/** A home as keepers call it. */
export interface HomeCalls {
  /** Ends those of the claims whose hold has lapsed. Answers for each when to ask again; null for never. */
  settle(tickets: Ticket[]): Promise<(number | null)[]>;
  /** There may be room for its waiters now. */
  wake(catalogVersion: number): Promise<void>;
  /** The subscription of one of its bookings may have stopped covering that, or cover it again. */
  reviewCredit(reference: string, ownEnd?: OwnEnd): Promise<void>;
}

/** What the directory knows of a home: that it needs looking at, has a waitlist, or is late for the read tables. */
export type Flag = "troubled" | "waiting" | "behind";

export interface Report {
  flag: Flag;
  isRaised: boolean;
  revision: number;
}

export interface KeeperHost {
  name: KeeperName;
  sql: Sql;
  clock: Clock;
  log: Log;
  /** Enters the object in the directory. False while its service is moving to another zone than this one. */
  enrol(zone: string | null): Promise<boolean>;
  home(name: KeeperName): HomeCalls;
  /** Writes to the read tables, all or nothing. */
  project(statements: Statement[]): Promise<void>;
}

export interface HomeHost extends KeeperHost {
  linkSecret: string;
  keeper(name: KeeperName): KeeperCalls;
  /** With `during`, it has the closures of that time even if they are long past. */
  catalog(leastVersion: number, during?: Span): Promise<Catalog>;
  report(report: Report): Promise<void>;
  /** Characters of the reference alphabet. */
  randomText(length: number): string;
}

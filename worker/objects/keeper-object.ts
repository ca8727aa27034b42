import { DurableObject } from "cloudflare:workers";
import type { Span } from "../../domain/core/time/days.ts";
import type { Difference } from "../../domain/operations/audit/routes.ts";
import type { Demand } from "../../domain/schedule/claims.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import type { Share, Usage } from "../../domain/schedule/occupancy.ts";
import type { Keeper } from "../ledger/claims/keeper.ts";
import type { ClaimRequest, Except, KeeperCalls, Ticket } from "../ledger/host.ts";
import type { AuditAction } from "../operations/audit/steps.ts";
import type { Step } from "../operations/audit/walk.ts";
import type { Env } from "../platform/env.ts";

/** The calls and the alarm that every keeper has. Object classes only wire; the rules are in ledger/ and domain/. */
export abstract class KeeperObject extends DurableObject<Env> implements KeeperCalls {
  protected abstract readonly keeper: Keeper;

  look(except: Except, watcher?: KeeperName): Promise<readonly Usage[]> {
    return this.keeper.look(except, watcher);
  }

  claim(ticket: Ticket, demand: Demand): Promise<boolean> {
    return this.keeper.claim(ticket, demand);
  }

  release(tickets: Ticket[]): Promise<void> {
    return this.keeper.release(tickets);
  }

  claimantsDuring(span: Span): string[] {
    return this.keeper.claims.claimantsDuring(span);
  }

  sharesOf(tickets: Ticket[]): (Share | null)[] {
    return tickets.map((ticket) => this.keeper.claims.shareOf(ticket));
  }

  adopt(claims: ClaimRequest[]): Promise<void> {
    return this.keeper.adopt(claims);
  }

  abstract audit(action: AuditAction, from: string): Promise<Step<Difference>>;

  override alarm(): Promise<void> {
    return this.keeper.tasks.ring();
  }
}

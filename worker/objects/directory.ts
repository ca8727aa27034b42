import { DurableObject } from "cloudflare:workers";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import type { Env } from "../env.ts";
import { Register } from "../ledger/register.ts";
import { timers } from "../timers.ts";
import { sqlOf } from "./hosts.ts";

/** The one object that knows all others. */
export class Directory extends DurableObject<Env> {
  readonly #register = new Register(sqlOf(this.ctx), timers);

  enter(name: KeeperName, zone: string | null): boolean {
    return this.#register.enter(name, zone);
  }

  list(prefix: string, after: string, limit: number): KeeperName[] {
    return this.#register.list(prefix, after, limit);
  }

  allowZoneChange(serviceId: number, zone: string): boolean {
    return this.#register.allowZoneChange(serviceId, zone);
  }
}

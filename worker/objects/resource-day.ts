import type { Difference } from "../../domain/operations/audit/routes.ts";
import { publishOccupancy } from "../followers/projection/occupancy.ts";
import { Keeper } from "../ledger/claims/keeper.ts";
import { RESOURCE_DAY_SCHEMA } from "../ledger/schema.ts";
import { type AuditAction, auditKeeper } from "../operations/audit/steps.ts";
import type { Step } from "../operations/audit/walk.ts";
import { keeperHost } from "./hosts.ts";
import { KeeperObject } from "./keeper-object.ts";

/** One person, room or device on one UTC date. */
export class ResourceDay extends KeeperObject {
  readonly #host = keeperHost(this.ctx, this.env);
  protected readonly keeper = new Keeper(this.#host, RESOURCE_DAY_SCHEMA);
  readonly #occupancy = publishOccupancy(this.#host, this.keeper);

  audit(action: AuditAction, from: string): Promise<Step<Difference>> {
    return auditKeeper(this.env, { keeper: this.keeper, occupancy: this.#occupancy }, action, from);
  }
}

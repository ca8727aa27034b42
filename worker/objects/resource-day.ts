import { Keeper } from "../ledger/claims/keeper.ts";
import { RESOURCE_DAY_SCHEMA } from "../ledger/schema.ts";
import { keeperHost } from "./hosts.ts";
import { KeeperObject } from "./keeper-object.ts";

/** One person, room or device on one UTC date. */
export class ResourceDay extends KeeperObject {
  protected readonly keeper = new Keeper(keeperHost(this.ctx, this.env), RESOURCE_DAY_SCHEMA);
}

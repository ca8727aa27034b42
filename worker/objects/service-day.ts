import type { BookingEvent } from "../../domain/booking/events.ts";
import type { Booking } from "../../domain/booking/evolve.ts";
import type { Refusal } from "../../domain/refusal.ts";
import { channelsOf } from "../delivery/channels.ts";
import type { ClaimantsQuery } from "../ledger/claim-book.ts";
import { type Access, Home, type Order } from "../ledger/home.ts";
import { homeHost } from "./hosts.ts";
import { KeeperObject } from "./keeper-object.ts";

/** One service on one date of its own zone. */
export class ServiceDay extends KeeperObject {
  protected readonly host = homeHost(this.ctx, this.env);
  protected readonly home = new Home(this.host, channelsOf(this.env));
  protected readonly keeper = this.home.keeper;

  execute(order: Order): Promise<Booking | Refusal> {
    return this.home.execute(order);
  }

  cover(references: string[], catalogVersion: number): Promise<Booking[]> {
    return this.home.cover(references, catalogVersion);
  }

  claimants(query: ClaimantsQuery): string[] {
    return this.keeper.claims.claimants(query);
  }

  read(access: Access): BookingEvent[] | Refusal {
    return this.home.read(access);
  }
}

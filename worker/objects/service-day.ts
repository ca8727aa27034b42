import type { BookingEvent } from "../../domain/booking/events.ts";
import type { Booking } from "../../domain/booking/evolve.ts";
import type { Refusal } from "../../domain/refusal.ts";
import { channelsOf } from "../delivery/channels.ts";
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

  read(access: Access): BookingEvent[] | Refusal {
    return this.home.read(access);
  }
}

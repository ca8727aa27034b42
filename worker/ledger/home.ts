import { isUncovered } from "../../domain/booking/assign.ts";
import type { Command } from "../../domain/booking/decide.ts";
import { type Actor, type BookingEvent, SYSTEM } from "../../domain/booking/events.ts";
import { type Booking, fold } from "../../domain/booking/evolve.ts";
import { homePrefix, RANDOM_LENGTH } from "../../domain/booking/reference.ts";
import { matchesHash } from "../../domain/booking/token.ts";
import { isOccupying } from "../../domain/booking/vocabulary.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/refusal.ts";
import { type KeeperName, keeperOf } from "../../domain/schedule/keepers.ts";
import type { Channel } from "../delivery/channel.ts";
import { Courier } from "../delivery/courier.ts";
import { Beacon } from "../health/beacon.ts";
import { Projector } from "../projection/projector.ts";
import { Clerk } from "./clerk.ts";
import { EventLog } from "./event-log.ts";
import type { HomeHost } from "./host.ts";
import { Keeper } from "./keeper.ts";
import { type Idempotency, Receipts } from "./receipts.ts";
import { SERVICE_DAY_SCHEMA } from "./schema.ts";
import { Turns } from "./turns.ts";

/** Staff go back to a list right after a change, so their answer waits this long for the read tables. */
const PROJECTION_WAIT_MS = 250;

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
}

const NOT_FOUND = refuse("not_found", "no_booking");

const opens = ({ token }: Access, booking: Booking | null): booking is Booking =>
  booking !== null && (token === null || matchesHash(token, booking.tokenHash));

/** One service on one day: the keeper of its capacity, and for life the one writer of the bookings made in it. */
export class Home {
  readonly name: KeeperName;
  /** What its references start with. */
  readonly prefix: string;
  readonly keeper: Keeper;
  readonly receipts: Receipts;
  readonly log: EventLog;
  readonly clerk: Clerk;
  readonly projector: Projector;
  readonly couriers: readonly Courier[];
  readonly #host: HomeHost;
  readonly #turns = new Turns();

  constructor(host: HomeHost, channels: readonly Channel[]) {
    const home = keeperOf(host.name);
    if (home.kind !== "day") throw new Error(`${host.name} is not a service-day`);
    this.#host = host;
    this.name = host.name;
    this.prefix = homePrefix(home);
    this.keeper = new Keeper(host, SERVICE_DAY_SCHEMA);
    this.log = new EventLog(this.keeper.store);
    this.receipts = new Receipts(this.keeper.store, this.log);
    this.clerk = new Clerk(host, this.keeper, this.log, this.receipts);
    this.projector = new Projector(host, this.keeper.store, this.log);
    this.couriers = channels.map((channel) => new Courier(host, this.keeper, this.log, channel));
    const { agenda, store } = this.keeper;
    const chores = [this.clerk.releases, ...this.couriers, this.projector];
    const isTroubled = (): boolean =>
      chores.some((chore) => agenda.isFailing(chore)) || this.couriers.some(({ outbox }) => outbox.hasFailures);
    for (const chore of [...chores, new Beacon(host, store, isTroubled)]) agenda.add(chore);
  }

  async execute(order: Order): Promise<Booking | Refusal> {
    const catalog = await this.#host.catalog(order.catalogVersion);
    const { access, idempotency } = order;
    const reference = access?.reference ?? this.#newReference();
    const inTurn = (): Promise<Booking | Refusal> =>
      this.#turns.take(reference, () => this.#serve(order, reference, catalog));
    // A repeat of a new booking has no reference to queue behind, so it queues behind its key.
    const outcome = await (idempotency && !access ? this.#turns.take(idempotency.key, inTurn) : inTurn());
    if (!isRefusal(outcome) && order.command.actor.type === "staff") {
      await this.keeper.agenda.hurry(this.projector, PROJECTION_WAIT_MS);
    }
    return outcome;
  }

  /** Has these bookings claim what their service newly needs, the oldest first. Returns those that could not. */
  async cover(references: readonly string[], catalogVersion: number): Promise<Booking[]> {
    const { services } = await this.#host.catalog(catalogVersion);
    const bookings = references.flatMap((reference) => this.log.load(reference) ?? []);
    const conflicts: Booking[] = [];
    for (const { reference } of bookings.sort((a, b) => a.createdAtMs - b.createdAtMs)) {
      const command = { type: "cover", actor: SYSTEM } as const;
      const booking = await this.execute({ command, access: { reference, token: null }, catalogVersion });
      if (isRefusal(booking)) throw new Error(`could not review ${reference}: ${booking.refused}`);
      const service = services.get(booking.service);
      const isAhead = isOccupying(booking.status) && booking.place.endsAtMs > this.#host.clock.now();
      if (service && isAhead && isUncovered(service, booking.place)) conflicts.push(booking);
    }
    return conflicts;
  }

  /** Removes a booking's personal data. That is an event, so no late projection can bring the data back. */
  erase(reference: string, actor: Actor): Promise<void> {
    return this.#turns.take(reference, async () =>
      this.keeper.write(() => {
        this.log.append(
          reference,
          this.log.revisionOf(reference),
          [{ type: "erased", actor, data: {} }],
          this.#host.clock.now(),
        );
        this.receipts.forget(reference);
        for (const courier of this.couriers) courier.forget(reference);
      }),
    );
  }

  /** Returns how many deliveries were parked. */
  retryParked(reference: string): number {
    const nowMs = this.#host.clock.now();
    return this.keeper.write(() => this.couriers.reduce((sum, { outbox }) => sum + outbox.unpark(reference, nowMs), 0));
  }

  /** A wrong token and an unknown reference look the same. */
  read(access: Access): BookingEvent[] | Refusal {
    const events = this.log.trail(access.reference);
    return opens(access, fold(events)) ? events : NOT_FOUND;
  }

  async #serve(
    { command, access, idempotency }: Order,
    reference: string,
    catalog: Catalog,
  ): Promise<Booking | Refusal> {
    const booking = access ? this.log.load(reference) : null;
    if (access && !opens(access, booking)) return NOT_FOUND;
    const repeat = idempotency && this.receipts.find(idempotency);
    return repeat ?? this.clerk.carryOut({ command, reference, booking, catalog, idempotency });
  }

  #newReference(): string {
    for (;;) {
      const reference = this.prefix + this.#host.randomText(RANDOM_LENGTH);
      if (!this.#turns.isTaken(reference) && this.log.revisionOf(reference) === 0) return reference;
    }
  }
}

import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Keeper } from "../ledger/claims/keeper.ts";
import type { Home } from "../ledger/home/home.ts";
import type { HomeHost } from "../ledger/host.ts";
import type { EventLog } from "../ledger/log/event-log.ts";
import type { Follow, Followers } from "../ledger/log/followers.ts";
import type { Journal } from "../ledger/log/journal.ts";
import type { Entry, Folded } from "../ledger/log/subject.ts";
import type { BackgroundTask } from "../ledger/task-scheduler.ts";
import type { Channel } from "./delivery/channel.ts";
import { Dispatcher } from "./delivery/dispatcher.ts";
import { type OccupancyPublisher, publishOccupancy } from "./projection/occupancy.ts";
import { Projector } from "./projection/projector.ts";
import type { ReadTables } from "./projection/tables.ts";

/** Where the events of one kind of trail go. */
interface Outlets<Event, State extends Folded> {
  tables: ReadTables<State>;
  channels: readonly Channel<unknown, Event, State>[];
}

/** What follows one journal: its occupancy, its read tables, and a dispatcher for each channel. */
export class LogFollowers<Event extends Entry = Entry, State extends Folded = Folded> implements Followers {
  readonly occupancy: OccupancyPublisher;
  readonly projector: Projector;
  readonly dispatchers: readonly Dispatcher<Event, State>[];
  readonly #host: HomeHost;
  readonly #keeper: Keeper;

  constructor(
    host: HomeHost,
    keeper: Keeper,
    log: EventLog<Event, State>,
    { tables, channels }: Outlets<Event, State>,
  ) {
    this.#host = host;
    this.#keeper = keeper;
    this.occupancy = publishOccupancy(host, keeper);
    this.projector = new Projector(host, keeper.store, log, tables);
    this.dispatchers = channels.map((channel) => new Dispatcher(host, keeper, log, channel));
  }

  get tasks(): BackgroundTask[] {
    return [...this.dispatchers, this.projector];
  }

  get hasFailures(): boolean {
    return this.dispatchers.some(({ outbox }) => outbox.hasFailures);
  }

  reproject(references: readonly string[]): Promise<void> {
    return this.projector.projectWhole(references);
  }

  forget(reference: string, beforeSequence?: number): void {
    for (const dispatcher of this.dispatchers) dispatcher.forget(reference, beforeSequence);
  }

  forgetParticipant(reference: string, participantId: string): void {
    for (const dispatcher of this.dispatchers) dispatcher.forgetParticipant(reference, participantId);
  }

  replan(states: readonly State[], catalog: Catalog): void {
    for (const dispatcher of this.dispatchers) dispatcher.replan(states, catalog);
  }

  /** Returns how many deliveries were parked. */
  retryParked(reference: string): number {
    if (!this.#keeper.store.exists) return 0;
    const nowMs = this.#host.clock.now();
    return this.#keeper.write(() =>
      this.dispatchers.reduce((sum, { outbox }) => sum + outbox.unpark(reference, nowMs), 0),
    );
  }
}

export const followWith =
  <Event extends Entry, State extends Folded>(
    outlets: Outlets<Event, State>,
  ): Follow<Event, State, LogFollowers<Event, State>> =>
  (host, keeper, log) =>
    new LogFollowers(host, keeper, log, outlets);

/** Verify, rebuild, backup and erasure work on any of these. */
export type FollowedJournal<Event extends Entry = Entry, State extends Folded = Folded> = Journal<
  Event,
  State,
  LogFollowers<Event, State>
>;

export type FollowedHome = Home<LogFollowers<BookingEvent, Booking>>;

import { seenFromVisit } from "../../../domain/booking/pricing/excuses.ts";
import type { OwnEnd } from "../../../domain/booking/pricing/plan-cover.ts";
import { ownDates } from "../../../domain/booking/series/own-dates.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import { NO_BOOKING } from "../../../domain/booking/state/decision.ts";
import { dueAtMsOf } from "../../../domain/booking/state/due.ts";
import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import { evolve, fold } from "../../../domain/booking/state/evolve.ts";
import { isLive, type Scope } from "../../../domain/booking/state/vocabulary.ts";
import { inOrder } from "../../../domain/booking/visit/scope.ts";
import { tooManyHolds } from "../../../domain/booking/waitlist/hold.ts";
import { type Catalog, hasClosuresOf, RESTORING_VERSION, serviceById } from "../../../domain/catalog/catalog.ts";
import type { Service } from "../../../domain/catalog/service.ts";
import { SYSTEM } from "../../../domain/core/events.ts";
import { homePrefix, RANDOM_LENGTH } from "../../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../../domain/core/refusal.ts";
import { matchesHash } from "../../../domain/core/token.ts";
import { type KeeperName, keeperOf, nameOfSubscription } from "../../../domain/schedule/keepers.ts";
import { appointmentOf } from "../../../domain/schedule/placement.ts";
import { FlagReporter } from "../directory/flag-reporter.ts";
import type { HomeCalls, HomeHost, Ticket } from "../host.ts";
import type { Follow, Followers } from "../log/followers.ts";
import { Journal } from "../log/journal.ts";
import type { Subject } from "../log/subject.ts";
import { SERVICE_DAY_SCHEMA } from "../schema.ts";
import { WaitlistOffers } from "../waitlist/offers.ts";
import { type Holder, OpenHolds } from "../waitlist/open-holds.ts";
import { Waitlist } from "../waitlist/waitlist.ts";
import { CommandRunner } from "./command-runner.ts";
import { NewReferences } from "./new-references.ts";
import type { Access, Order, Reading } from "./order.ts";
import { changeParts, newParts } from "./parts.ts";
import { type Plan, planOf } from "./proposal.ts";
import { Restoration } from "./restoration.ts";
import { planNewVisit, planVisitChange } from "./visit.ts";

/** Whoever frees a place waits this long for it to be offered, so that it never shows as free in between. */
const WAITLIST_WAIT_MS = 1000;
/** A hold that is in the middle of a command is asked about again this soon. */
const BUSY_RETRY_MS = 250;

const BOOKING: Subject<BookingEvent, Booking> = { evolve, endsAtMs: ({ place }) => place.endsAtMs };

const opens = ({ token }: Access, booking: Booking | null): booking is Booking =>
  booking !== null && (token === null || matchesHash(token, booking.tokenHash));

/** One service on one day: the keeper of its capacity, and for life the one writer of the bookings made in it. */
export class Home<Made extends Followers = Followers>
  extends Journal<BookingEvent, Booking, Made>
  implements HomeCalls
{
  readonly commands: CommandRunner;
  readonly waitlist: Waitlist;
  readonly restoration: Restoration;
  readonly #serviceId: number;
  readonly #offers: WaitlistOffers;
  readonly #holds: OpenHolds;

  constructor(host: HomeHost, follow: Follow<BookingEvent, Booking, Made>) {
    const home = keeperOf(host.name);
    if (home.kind !== "day") throw new Error(`${host.name} is not a service-day`);
    super(host, { schema: SERVICE_DAY_SCHEMA, subject: BOOKING, follow, prefix: homePrefix(home) });
    const { tasks, store } = this.keeper;
    this.#serviceId = home.serviceId;
    this.waitlist = new Waitlist(store);
    this.#holds = new OpenHolds(store);
    this.restoration = new Restoration(store, this.log);
    this.#offers = new WaitlistOffers(host, this.waitlist, this.keeper.offerDelay, (...task) => this.#attend(...task));
    this.keeper.priority = this.#offers;
    this.commands = new CommandRunner(host, this.keeper, this.log, this.receipts);
    this.addMonitored(this.commands.releases, this.#offers);
    tasks.add(new FlagReporter(host, store, "waiting", () => !this.waitlist.isEmpty));
  }

  /** A request that expired unanswered may still hold its credit. */
  protected override settleRefolded(booking: Booking): void {
    const keeper = booking.credit && nameOfSubscription(booking.credit.subscription);
    if (keeper && booking.isUnanswered && !booking.isCreditLost) this.commands.releases.queue(booking, [keeper]);
  }

  /** A booking that is still asking its keepers counts too. */
  protected override lagMs(): number | null {
    const lagsMs = [super.lagMs(), this.commands.coordinator.oldestAgeMs].filter((each) => each !== null);
    return lagsMs.length > 0 ? Math.max(...lagsMs) : null;
  }

  /** An erased booking is nobody's. */
  protected override settleErased(reference: string): void {
    const { counts } = this.commands;
    if (!this.log.load(reference)?.contact) counts.replace(reference, counts.of(reference), undefined);
  }

  protected override homeNamed(name: KeeperName): HomeCalls {
    return name === this.name ? this : super.homeNamed(name);
  }

  async execute(order: Order): Promise<Booking | Refusal> {
    const { tasks, lapses } = this.keeper;
    const catalog = await this.host.catalog(order.catalogVersion);
    this.#offers.noteCatalog(catalog.version);
    if (lapses.isOverdue) await lapses.catchUp();

    const { access, command } = order;
    const outcome = await (access ? this.#change(order, access, catalog) : this.#begin(order, catalog));
    if (isRefusal(outcome)) return outcome;
    if (access && this.#offers.isDue) await tasks.hurry(this.#offers, WAITLIST_WAIT_MS);
    const isImport = command.type === "book" && command.source === "import";
    if (command.actor.type === "staff" && !isImport) await this.hurryProjection();
    return outcome;
  }

  settle(tickets: Ticket[]): Promise<(number | null)[]> {
    const settleOne = async ({ reference, claimId }: Ticket): Promise<number | null> => {
      // The command that has the lock may itself be waiting for the keeper that asks.
      if (this.locks.isLocked(reference)) return this.host.clock.now() + BUSY_RETRY_MS;
      if (this.restoration.leavesOpen(reference)) return null;
      const booking = await this.#attend("lapse", reference, 0);
      return !isRefusal(booking) && booking.claimId === claimId ? dueAtMsOf(booking) : null;
    };
    return Promise.all(tickets.map(settleOne));
  }

  async wake(catalogVersion: number): Promise<void> {
    if (this.waitlist.isEmpty) return;
    this.#offers.noteCatalog(catalogVersion);
    this.#offers.noteChange();
    this.keeper.tasks.noteWrite();
  }

  async reviewCredit(reference: string, ownEnd?: OwnEnd): Promise<void> {
    const command = { type: "review_credit", actor: SYSTEM, ownEnd } as const;
    const outcome = await this.#carryOut({ command, catalogVersion: 0, scope: "all" }, reference);
    // A claim can belong to an attempt that never became a booking.
    if (isRefusal(outcome) && outcome.refused !== "not_found")
      throw new Error(`could not review ${reference}: ${outcome.refused}`);
  }

  async read(access: Access): Promise<Reading | Refusal> {
    if (this.keeper.lapses.isOverdue) await this.keeper.lapses.catchUp();
    const events = this.log.trail(access.reference);
    const booking = fold(events);
    if (!opens(access, booking)) return NO_BOOKING;
    return { events, waitlistPosition: booking.status === "waitlisted" ? this.waitlist.placeOf(booking) : null };
  }

  /** Every date of a booking's series, optionally as it was after this many events. */
  seriesOf(reference: string, upToSequence?: number): Booking[] {
    return this.#reachedBy(reference, "all").flatMap((each) => this.log.load(each, upToSequence) ?? []);
  }

  /** The parts of a booking's visit that have its guest, by the clock, optionally as they were at an instant. */
  async visitOf(access: Access, asOfMs = Number.POSITIVE_INFINITY): Promise<Booking[] | Refusal> {
    if (this.keeper.lapses.isOverdue) await this.keeper.lapses.catchUp();
    const parts = this.#reachedBy(access.reference).flatMap(
      (each) => fold(this.log.trail(each).filter(({ atMs }) => atMs <= asOfMs)) ?? [],
    );
    const target = parts.find(({ reference }) => reference === access.reference) ?? null;
    return opens(access, target) ? inOrder(access.token === null ? parts : ownDates(target, parts)) : NO_BOOKING;
  }

  #attend(
    type: "offer" | "lapse",
    reference: string,
    catalogVersion: number,
    onLook?: () => void,
  ): Promise<Booking | Refusal> {
    return this.#carryOut({ command: { type, actor: SYSTEM }, catalogVersion }, reference, onLook);
  }

  /** An order of the system's own. */
  async #carryOut(order: Order, reference: string, onLook?: () => void): Promise<Booking | Refusal> {
    const catalog = await this.host.catalog(order.catalogVersion);
    // Until every home is back, room that looks free may belong to a booking still to come.
    if (catalog.version === RESTORING_VERSION) throw new Error("a restore is under way");
    return this.#change(order, { reference, token: null }, catalog, onLook);
  }

  async #begin(order: Order, catalog: Catalog): Promise<Booking | Refusal> {
    const references = new NewReferences(this.locks, () => this.#drawUnused());
    const referenceAt = (index: number): string => references.at(index);
    const plan = (): Plan => (order.items && planNewVisit(order, referenceAt)) ?? planOf(newParts(order, referenceAt));
    const serve = (): Promise<Booking | Refusal> => this.#serve(order, catalog, plan);
    try {
      // A new booking has no reference that a repeat or its client's next hold could queue behind.
      return await this.locks.withLocks([order.holder?.client, order.idempotency?.key], serve);
    } finally {
      references.release();
    }
  }

  #change(order: Order, access: Access, recent: Catalog, onLook?: () => void): Promise<Booking | Refusal> {
    // Handing one date on concerns its guest's others too, and an undo whichever its action reached.
    const mayReachAll = order.command.type === "edit" || order.command.type === "undo";
    const references = this.#reachedBy(access.reference, mayReachAll ? "all" : order.scope);
    return this.locks.withLocks(references.toSorted(), async () => {
      const reached = references.flatMap((reference) => this.log.load(reference) ?? []);
      const target = reached.find(({ reference }) => reference === access.reference) ?? null;
      if (!opens(access, target)) return NO_BOOKING;
      const { claimId = target.claimId, idempotency } = order;
      if (claimId !== target.claimId && !(idempotency && this.receipts.has(idempotency.key)))
        return refuse("edit_conflict", "edited_meanwhile");
      // A closure excuses its guest however late the booking is ended. A scope adds only dates that are ahead.
      const appointment = appointmentOf(target.place);
      const isOld = isLive(target.status) && !hasClosuresOf(recent, appointment);
      const catalog = seenFromVisit(isOld ? await this.host.catalog(recent.version, appointment) : recent, reached);
      const records = {
        countOf: (reference: string) => this.commands.counts.of(reference),
        trailOf: (reference: string) => this.log.trail(reference),
      };
      const planFor = (service: Service): Plan | Refusal => {
        const facts = { catalog, service, nowMs: this.host.clock.now() };
        return target.visit || order.items
          ? planVisitChange(order, target, reached, facts, records)
          : planOf(changeParts(order, target, reached, facts, records));
      };
      return this.#serve(order, catalog, planFor, onLook);
    });
  }

  async #serve(
    { idempotency, holder }: Order,
    catalog: Catalog,
    planFor: (service: Service) => Plan | Refusal,
    onLook?: () => void,
  ): Promise<Booking | Refusal> {
    const repeat = idempotency && this.receipts.find(idempotency);
    if (repeat) return repeat;
    const fullUntilMs = holder && this.#holds.fullUntilMs(holder);
    if (fullUntilMs) return tooManyHolds(fullUntilMs - this.host.clock.now());
    const onCommit = (before: Booking | null, after: Booking): void => this.#index(before, after, holder);
    const service = serviceById(catalog, this.#serviceId);
    const plan = planFor(service);
    return isRefusal(plan) ? plan : this.commands.run({ ...plan, catalog, service, idempotency, onLook, onCommit });
  }

  /** Any command has a whole visit in view. */
  #reachedBy(reference: string, scope: Scope = "one"): string[] {
    const opened = this.log.load(reference, 1);
    const group = opened?.visit ?? (scope === "one" ? undefined : opened?.series);
    return group ? this.log.seriesOf(group) : [reference];
  }

  /** Keeps the line and the open holds in step with the log. */
  #index(before: Booking | null, after: Booking, holder: Holder | undefined): void {
    if (before?.status === "waitlisted" || after.status === "waitlisted") {
      this.waitlist.note(after);
      // A new waiter may fit at once, unless one who wants the same still waits.
      if (after.status === "waitlisted" && this.waitlist.isHead(after)) this.#offers.noteChange();
    }
    if (holder && after.expiresAtMs !== null && !after.visit?.index)
      this.#holds.add(holder, after.reference, after.expiresAtMs);
    else if (before?.stage === "draft" && (after.stage !== "draft" || after.expiresAtMs === null))
      this.#holds.remove(after.reference);
  }

  #drawUnused(): string {
    for (;;) {
      const reference = this.prefix + this.host.randomText(RANDOM_LENGTH);
      if (this.log.revisionOf(reference) === 0) return reference;
    }
  }
}

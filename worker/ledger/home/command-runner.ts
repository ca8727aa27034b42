import type { Booking } from "../../../domain/booking/state/booking.ts";
import { fold } from "../../../domain/booking/state/evolve.ts";
import { keepersLeftBy } from "../../../domain/booking/state/held-claims.ts";
import type { Catalog } from "../../../domain/catalog/catalog.ts";
import type { Service } from "../../../domain/catalog/service.ts";
import { isRefusal, type Refusal, refuse } from "../../../domain/core/refusal.ts";
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import { without } from "../../../domain/schedule/occupancy.ts";
import type { UsageOf } from "../../../domain/schedule/vacancy.ts";
import { briefly } from "../../platform/deadline.ts";
import type { Idempotency } from "../../platform/idempotency.ts";
import { messageOf } from "../../platform/log.ts";
import { Coordinator, RELEASE_WAIT_MS } from "../claims/coordinator.ts";
import type { Keeper } from "../claims/keeper.ts";
import { Releases } from "../claims/releases.ts";
import { UsageSnapshot } from "../claims/usage-snapshot.ts";
import type { HomeHost } from "../host.ts";
import type { EventLog } from "../log/event-log.ts";
import type { Receipts } from "../log/receipts.ts";
import { Counts } from "./counts.ts";
import type { Plan, Proposal } from "./proposal.ts";

/** A round is lost only to a rival's progress, so this is reached only with more rivals than a service has staff. */
const MAX_ROUNDS = 100;
const LIFE_ID_LENGTH = 10;

const AGAIN = Symbol("again");
const UNAVAILABLE = refuse("unavailable", "try_again");

/** People have their own prices and lengths, so these may turn once it is known who is really free. */
const hangsOnPerson = ({ refused }: Refusal): boolean => refused === "price_changed" || refused === "quota_exhausted";

/** Commands that succeed or fail together. The caller holds the lock of each booking, and is answered with the first. */
export interface UnitOfWork extends Plan {
  service: Service;
  catalog: Catalog;
  idempotency?: Idempotency | undefined;
  /** Set for an offer to a waiter, and called when the answer depends on another keeper. */
  onLook?: (() => void) | undefined;
  /** Runs in the transaction that appends the events. */
  onCommit(before: Booking | null, after: Booking): void;
}

interface Committed {
  booking: Booking;
  /** Other objects that have a release waiting. */
  vacated: KeeperName[];
}

/** Takes a command from decision to log: look, decide, claim, append, release. */
export class CommandRunner {
  readonly releases: Releases;
  readonly coordinator: Coordinator;
  readonly counts: Counts;
  readonly #host: HomeHost;
  readonly #own: Keeper;
  readonly #log: EventLog;
  readonly #receipts: Receipts;
  /** With the count of attempts it makes each claim id, so that none needs a draw of its own. */
  readonly #lifeId: string;
  #attempts = 0;

  constructor(host: HomeHost, own: Keeper, log: EventLog, receipts: Receipts) {
    this.#host = host;
    this.#own = own;
    this.#log = log;
    this.#receipts = receipts;
    this.#lifeId = host.randomText(LIFE_ID_LENGTH);
    this.releases = new Releases(host, own);
    this.coordinator = new Coordinator(host, own, this.releases);
    this.counts = new Counts(own.store, this.releases);
  }

  async run(work: UnitOfWork): Promise<Booking | Refusal> {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const outcome = await this.#attempt(work);
      if (outcome !== AGAIN) return outcome;
    }
    return UNAVAILABLE;
  }

  async #attempt(work: UnitOfWork): Promise<Booking | Refusal | typeof AGAIN> {
    const snapshot = new UsageSnapshot(this.#host, this.#own, this.releases, work.replaced);
    const claimId = `${this.#lifeId}${this.#attempts++}`;
    const progress = { hasServedWaiters: false };
    let proposal = this.#propose(work, claimId, snapshot.usageOf);
    for (;;) {
      const step = this.#nextStep(work, proposal, snapshot, progress);
      if (!step) break;
      if (!(await this.#succeeds(step))) return UNAVAILABLE;
      proposal = this.#propose(work, claimId, snapshot.usageOf);
    }

    if (isRefusal(proposal)) {
      // A waiter need not wait for rivals: one that fails makes room, and that wakes the waitlist again.
      if (work.onLook || !this.#hangsOnRivals(work, claimId, snapshot)) return proposal;
      await this.coordinator.settled();
      return AGAIN;
    }

    const { requests, entries } = proposal;
    const outcome = await this.coordinator.secure(requests, () => {
      // One time for all, by which an undo finds the dates that a command reached.
      const nowMs = this.#host.clock.now();
      return entries.map((entry, index) => this.#commit(work, entry, nowMs, index === 0));
    });
    if ("failed" in outcome) return outcome.failed === "refused" ? AGAIN : UNAVAILABLE;
    const vacated = [...new Set(outcome.committed.flatMap((each) => each.vacated))];
    if (vacated.length > 0) await briefly(this.#host.clock, RELEASE_WAIT_MS, this.releases.send(vacated));
    return outcome.committed[0]?.booking ?? UNAVAILABLE;
  }

  #propose({ propose, catalog, service }: UnitOfWork, claimId: string, usageOf: UsageOf): Proposal | Refusal {
    return propose({ nowMs: this.#host.clock.now(), catalog, service, usageOf, claimId }, this.#host.linkSecret);
  }

  /**
   * What must happen before a proposal can be acted on; null if nothing. Looking comes first, so that a doomed
   * attempt takes nothing, and so that whatever room it saw has been offered to the waiters before it is taken.
   */
  #nextStep(
    work: UnitOfWork,
    proposal: Proposal | Refusal,
    snapshot: UsageSnapshot,
    progress: { hasServedWaiters: boolean },
  ): Promise<unknown> | null {
    const { store, priority } = this.#own;
    // One refusal is final, but a refused series names every date that is taken.
    if (snapshot.isIncomplete && (!isRefusal(proposal) || hangsOnPerson(proposal) || work.parts.length > 1)) {
      work.onLook?.();
      return snapshot.complete(work.onLook && this.#host.name);
    }
    if (isRefusal(proposal)) return null;
    if (!store.exists) return this.#own.open(work.service.timezone);
    const takesRoom = proposal.requests.some(({ demand }) => demand.limit && !demand.isOffer);
    if (!takesRoom || !priority || !(priority.isBehind || (priority.dependsOnOthers && !progress.hasServedWaiters)))
      return null;
    progress.hasServedWaiters = true;
    return priority.serve();
  }

  async #succeeds(step: Promise<unknown>): Promise<boolean> {
    try {
      return (await step) !== false;
    } catch (error) {
      this.#host.log("look_unanswered", { object: this.#host.name, error: messageOf(error) });
      return false;
    }
  }

  /** Whether a refusal would turn if this home's other attempts failed. Then it is worth waiting for them. */
  #hangsOnRivals(work: UnitOfWork, claimId: string, snapshot: UsageSnapshot): boolean {
    if (!this.coordinator.isBusy) return false;
    const certainUsageOf: UsageOf = (keeper) => without(snapshot.usageOf(keeper), this.coordinator.pendingAt(keeper));
    return !isRefusal(this.#propose(work, claimId, certainUsageOf));
  }

  #commit(
    { idempotency, onCommit }: UnitOfWork,
    { part, events, count }: Proposal["entries"][number],
    nowMs: number,
    isAnswer: boolean,
  ): Committed {
    const reference = part.reference();
    // Deliveries add to the trail without the lock, so it may have grown while keepers were asked.
    const before = part.booking && this.#log.load(reference);
    const booking = fold(this.#log.append(reference, before?.revision ?? 0, events, nowMs), before);
    if (booking === null) throw new Error(`no event for new booking ${reference}`);
    if (idempotency && isAnswer) this.#receipts.save(idempotency, booking);
    const delayMs = (events[0]?.data.telling?.mailDelaySeconds ?? 0) * 1000;
    const offerAfterMs = delayMs > 0 ? nowMs + delayMs : undefined;
    const keepers = before ? keepersLeftBy(before, booking) : [];
    if (offerAfterMs && (keepers.length > 0 || booking.status === "waitlisted")) this.#own.holdOffersBack(offerAfterMs);
    onCommit(before, booking);

    const uncounted = this.counts.replace(reference, part.count, count);
    if (before === null) return { booking, vacated: [] };
    this.releases.queue({ reference, claimId: before.claimId, offerAfterMs }, keepers);
    return { booking, vacated: [...uncounted, ...keepers.filter((keeper) => keeper !== this.#host.name)] };
  }
}

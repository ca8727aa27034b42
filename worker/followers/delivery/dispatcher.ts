import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { BookingEvent, Draft } from "../../../domain/booking/state/events.ts";
import { type Catalog, RESTORING_VERSION } from "../../../domain/catalog/catalog.ts";
import { SYSTEM } from "../../../domain/core/events.ts";
import { isForParticipant } from "../../../domain/notices/participants.ts";
import type { Keeper } from "../../ledger/claims/keeper.ts";
import type { HomeHost } from "../../ledger/host.ts";
import { Cursor } from "../../ledger/log/cursor.ts";
import type { EventLog } from "../../ledger/log/event-log.ts";
import type { Entry, Folded } from "../../ledger/log/subject.ts";
import type { BackgroundTask } from "../../ledger/task-scheduler.ts";
import { backoffMs, within } from "../../platform/deadline.ts";
import { type Channel, type Delivery, type Job, resultOf, type SendFailure, type SendResult } from "./channel.ts";
import { Outbox } from "./outbox.ts";
import type { PlannedJob } from "./timed-jobs.ts";

const JOBS_AT_ONCE = 250;
const SEND_TIMEOUT_MS = 20_000;
const MAX_ERROR_LENGTH = 500;

// Twelve attempts span about four hours, well inside the day for which providers remember an idempotency key.
const MAX_ATTEMPTS = 12;
const FIRST_RETRY_MS = 10_000;
const LONGEST_RETRY_MS = 3_600_000;
const SECOND_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;

const isThrottled = (result: SendResult): result is SendFailure & { isThrottled: true } =>
  !result.isSent && result.isThrottled === true;

const askedWaitMs = ({ retryAfterMs = 0 }: SendFailure): number => Math.min(retryAfterMs, LONGEST_RETRY_MS);

const referencesOf = (trails: readonly Entry[][]): string[] => trails.flatMap(([first]) => first?.reference ?? []);

/** Delivers what the log implies through one channel: at least once, in order, every attempt an event. */
export class Dispatcher<Event extends Entry = BookingEvent, State extends Folded = Booking> implements BackgroundTask {
  readonly name: string;
  readonly cursor: Cursor<Event>;
  readonly outbox: Outbox;
  readonly #host: HomeHost;
  readonly #own: Keeper;
  readonly #log: EventLog<Event, State>;
  readonly #channel: Channel<unknown, Event, State>;
  #pausedUntilMs = 0;
  #throttledRounds = 0;

  constructor(host: HomeHost, own: Keeper, log: EventLog<Event, State>, channel: Channel<unknown, Event, State>) {
    this.name = channel.name;
    this.cursor = new Cursor(own.store, log, channel.name);
    this.outbox = new Outbox(own.store, channel.name);
    this.#host = host;
    this.#own = own;
    this.#log = log;
    this.#channel = channel;
  }

  dueAtMs(): number | null {
    if (this.cursor.isBehind) return 0;
    const timedAtMs = this.#channel.timing ? this.outbox.timed.nextDueAtMs() : null;
    const times = [this.outbox.nextDueAtMs(), timedAtMs].filter((atMs) => atMs !== null);
    return times.length === 0 ? null : Math.max(Math.min(...times), this.#pausedUntilMs);
  }

  async run(): Promise<void> {
    const catalog = await this.#host.catalog(0);
    if (this.cursor.isBehind) this.enqueue(catalog);
    const due = this.#takeDue(this.#host.clock.now(), catalog);
    const { obsolete = [], jobs = [] } = Object.groupBy(due, (job) =>
      this.#isObsolete(job, catalog) ? "obsolete" : "jobs",
    );
    for (const job of obsolete) this.outbox.finish(job);
    if (jobs.length === 0) return;
    const attempts = await Promise.all(jobs.map(async (job) => ({ job, result: await this.#send(job) })));
    this.#pauseAfter(attempts.map(({ result }) => result));
    this.#own.write(() => {
      for (const { job, result } of attempts) if (!isThrottled(result)) this.#record(job, result);
    });
  }

  /** Turns the next page of the log into jobs. */
  enqueue(catalog: Catalog): void {
    const { events, timing, recall } = this.#channel;
    // Its own record of a delivery never calls for another.
    const { stretches, end } = this.#channel.isSilent?.(catalog)
      ? { stretches: [], end: this.#log.end }
      : this.cursor.nextPage(({ type }) => type !== events.sent);
    const nowMs = this.#host.clock.now();
    this.#own.write(() => {
      for (const { earlier, fresh } of stretches) {
        let booking = this.#log.fold(earlier);
        let company: Event[][] | undefined;
        for (const event of fresh) {
          const before: State | null = booking;
          booking = this.#log.subject.evolve(before, event);
          company ??= this.#companyOf(booking);
          const { reference, sequence: about } = event;
          const isSuperseded = this.#channel.supersedes?.(event);
          if (isSuperseded) this.outbox.discardLanes(reference, isSuperseded);
          const recalled = recall?.of(event);
          if (recalled) this.outbox.recall(reference, recalled);
          if (timing?.withdraws(event)) this.#withdraw(reference, company);
          if (timing?.plans(event, booking)) this.#plan(booking, company, catalog, event.atMs);
          for (const delivery of this.#channel.deliveriesFor(event, booking, catalog, before, company))
            this.outbox.add(
              { ...delivery, reference, about, attempts: 0 },
              this.#turnOf(delivery, reference, company, nowMs),
            );
        }
      }
      this.cursor.moveTo(end);
    });
  }

  /** Adds the timed deliveries that a changed catalog calls for. Those that it no longer does go when they fall due. */
  replan(bookings: readonly State[], catalog: Catalog): void {
    if (!this.#channel.timing || bookings.length === 0) return;
    this.#own.write(() => {
      for (const booking of bookings) this.#plan(booking, this.#companyOf(booking), catalog, this.#host.clock.now());
    });
  }

  /** Drops the waiting jobs that hold a booking's personal data. */
  forget(reference: string, beforeSequence?: number): void {
    if (!this.#channel.isImpersonal) this.outbox.discard(reference, beforeSequence);
  }

  /** Drops the jobs that wait for one participant, and takes them out of those for others. */
  forgetParticipant(reference: string, participantId: string): void {
    this.outbox.discardLanes(reference, (audience) => isForParticipant(audience, participantId));
    const { withoutParticipant } = this.#channel;
    if (withoutParticipant) this.outbox.rewrite(reference, (content) => withoutParticipant(content, participantId));
  }

  /** Delivers again what one event called for, made afresh from the trail. False if it calls for nothing any more. */
  redeliver({ reference, about, audience }: Pick<Job, "reference" | "about" | "audience">, catalog: Catalog): boolean {
    const trail = this.#log.trail(reference, about);
    const [event, booking] = [trail[about - 1], this.#log.fold(trail)];
    const before = this.#log.fold(trail.slice(0, -1));
    const delivery =
      event &&
      booking &&
      this.#channel
        .deliveriesFor(event, booking, catalog, before, this.#companyOf(booking))
        .find((each) => each.audience === audience);
    if (!delivery) return false;
    this.#own.write(() => this.outbox.replace({ ...delivery, reference, about, attempts: 0 }, this.#host.clock.now()));
    return true;
  }

  #companyOf(booking: State): Event[][] {
    const membership = this.#channel.companyOf?.(booking);
    return membership ? this.#log.seriesOf(membership).map((reference) => this.#log.trail(reference)) : [];
  }

  /** A lane keeps one trail's deliveries in order. One that waits in another trail of the company must go first too. */
  #turnOf({ audience, notBeforeMs = 0 }: Delivery, reference: string, company: Event[][], nowMs: number): number {
    const waiting = referencesOf(company)
      .filter((each) => each !== reference)
      .map((each) => this.outbox.lastDueAtMs(each, audience))
      .filter((dueAtMs) => dueAtMs > nowMs);
    return Math.max(nowMs, notBeforeMs, ...waiting.map((dueAtMs) => dueAtMs + SECOND_MS));
  }

  #statesOf(company: readonly Event[][]): State[] {
    return company.flatMap((trail) => this.#log.fold(trail) ?? []);
  }

  /** A timed job of any in its company may speak of it. */
  #withdraw(reference: string, company: readonly Event[][]): void {
    for (const each of new Set([reference, ...referencesOf(company)])) this.outbox.withdraw(each);
  }

  /**
   * Only those still ahead, which is also why none is delivered twice. A company is planned as it stands now, since a
   * page of the log is read one trail after the other.
   */
  #plan(booking: State, company: readonly Event[][], catalog: Catalog, afterMs: number): void {
    const states = this.#statesOf(company);
    for (const each of states.length > 0 ? states : [booking]) {
      const job = { reference: each.reference, about: each.revision, attempts: 0, content: null };
      for (const planned of this.#channel.timing?.planFor(each, catalog, states) ?? [])
        if (planned.notBeforeMs > afterMs) this.outbox.timed.add({ ...job, ...planned });
    }
  }

  /** Turns a planned time into jobs, if the booking and the catalog still call for it. */
  #ripen(due: PlannedJob, catalog: Catalog, nowMs: number): void {
    this.outbox.timed.remove(due);
    const { timing } = this.#channel;
    const booking = this.#log.load(due.reference);
    if (!timing || !booking) return;
    const company = this.#statesOf(this.#companyOf(booking));
    const planned = timing.planFor(booking, catalog, company).find(({ audience }) => audience === due.audience);
    if (planned?.notBeforeMs !== due.notBeforeMs || planned.notAfterMs <= nowMs) return;
    const { reference, about } = due;
    for (const delivery of timing.deliveriesFor(planned, booking, catalog, nowMs, company))
      this.outbox.add(
        { ...delivery, notAfterMs: planned.notAfterMs, reference, about, attempts: 0 },
        due.isParked ? null : nowMs,
      );
  }

  #takeDue(nowMs: number, catalog: Catalog): Job[] {
    if (nowMs < this.#pausedUntilMs) return [];
    const limit = this.#channel.jobsPerSecond ?? JOBS_AT_ONCE;
    const jobs = this.outbox.due(nowMs, limit);
    if (!this.#channel.timing) return jobs;
    // The unread part of the log may withdraw a timed job, or recall one that has waited.
    if (this.cursor.isBehind)
      return jobs.filter((job) => job.notAfterMs === undefined && !this.#channel.recall?.isOpenTo(job));
    // Timed jobs take only the places that are left, so that a wave of reminders holds up no confirmation.
    const ripe = this.outbox.timed.due(nowMs, limit - jobs.length);
    if (ripe.length === 0) return jobs;
    if (catalog.version === RESTORING_VERSION) throw new Error("a restore is under way");
    this.#own.write(() => {
      for (const job of ripe) this.#ripen(job, catalog, nowMs);
    });
    const fresh = this.outbox.due(nowMs, limit + jobs.length).filter(({ notAfterMs }) => notAfterMs !== undefined);
    return [...jobs.filter(({ notAfterMs }) => notAfterMs === undefined), ...fresh].slice(0, limit);
  }

  #isObsolete(job: Job, catalog: Catalog): boolean {
    if ((job.notAfterMs ?? Number.POSITIVE_INFINITY) <= this.#host.clock.now()) return true;
    if (this.#channel.isObsolete?.(job, catalog)) return true;
    // A job that is new was made from the log as it stands. One that has waited may be from a restored backup.
    const booking = job.attempts > 0 && this.#channel.isMisaddressed ? this.#log.load(job.reference) : null;
    return booking !== null && this.#channel.isMisaddressed?.(job, booking) === true;
  }

  /** Other objects share the provider's limit, so the pause grows for as long as nothing gets through. */
  #pauseAfter(results: SendResult[]): void {
    const throttled = results.filter(isThrottled);
    this.#throttledRounds = throttled.length === results.length ? this.#throttledRounds + 1 : 0;
    if (throttled.length === 0 && !this.#channel.jobsPerSecond) return;
    const pauseMs = backoffMs(Math.max(1, this.#throttledRounds), SECOND_MS, LONGEST_PAUSE_MS);
    this.#pausedUntilMs = this.#host.clock.now() + Math.max(pauseMs, ...throttled.map(askedWaitMs));
  }

  #send(job: Job): Promise<SendResult> {
    return resultOf(() => within(this.#host.clock, SEND_TIMEOUT_MS, this.#channel.send(job)));
  }

  #record(job: Job, result: SendResult): void {
    const { provider, events } = this.#channel;
    const nowMs = this.#host.clock.now();
    const data = { notice: job.notice, provider, about: job.about, audience: job.audience, attempt: job.attempts + 1 };
    const record = this.#channel.recordOf(job.content);
    // A job that is gone was erased while it was under way, and its content must not come back.
    let draft: Draft;
    if (result.isSent) {
      draft = { type: events.sent, actor: SYSTEM, data, personal: this.outbox.finish(job) ? record : null };
    } else {
      const isParked = !result.isWorthRetrying || data.attempt >= MAX_ATTEMPTS;
      const waitMs = Math.max(backoffMs(data.attempt, FIRST_RETRY_MS, LONGEST_RETRY_MS), askedWaitMs(result));
      const dueAtMs = isParked ? null : nowMs + waitMs;
      const personal = this.outbox.postpone(job, dueAtMs)
        ? { ...record, error: result.error.slice(0, MAX_ERROR_LENGTH) }
        : null;
      draft = { type: events.failed, actor: SYSTEM, data: { ...data, isParked }, personal };
    }
    this.#log.append(job.reference, this.#log.revisionOf(job.reference), [draft], nowMs);
  }
}

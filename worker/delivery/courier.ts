import { type Draft, SYSTEM } from "../../domain/booking/events.ts";
import { evolve, fold } from "../../domain/booking/evolve.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Chore } from "../ledger/agenda.ts";
import { Cursor } from "../ledger/cursor.ts";
import { backoffMs, within } from "../ledger/deadline.ts";
import type { EventLog } from "../ledger/event-log.ts";
import type { HomeHost } from "../ledger/host.ts";
import type { Keeper } from "../ledger/keeper.ts";
import { type Channel, type Job, resultOf, type SendResult } from "./channel.ts";
import { Outbox } from "./outbox.ts";

const JOBS_AT_ONCE = 250;
const SEND_TIMEOUT_MS = 20_000;
const MAX_ERROR_LENGTH = 500;

// Twelve attempts span about four hours, well inside the day for which providers remember an idempotency key.
const MAX_ATTEMPTS = 12;
const FIRST_RETRY_MS = 10_000;
const LONGEST_RETRY_MS = 3_600_000;

/** Delivers what the log implies through one channel: at least once, in order, every attempt an event. */
export class Courier implements Chore {
  readonly name: string;
  readonly cursor: Cursor;
  readonly outbox: Outbox;
  readonly #host: HomeHost;
  readonly #own: Keeper;
  readonly #log: EventLog;
  readonly #channel: Channel;

  constructor(host: HomeHost, own: Keeper, log: EventLog, channel: Channel) {
    this.name = channel.name;
    this.cursor = new Cursor(own.store, log, channel.name);
    this.outbox = new Outbox(own.store, channel.name);
    this.#host = host;
    this.#own = own;
    this.#log = log;
    this.#channel = channel;
  }

  dueAtMs(): number | null {
    return this.cursor.isBehind ? 0 : this.outbox.nextDueAtMs();
  }

  async run(): Promise<void> {
    if (this.cursor.isBehind) this.pack(await this.#host.catalog(0));
    const jobs = this.outbox.due(this.#host.clock.now(), JOBS_AT_ONCE);
    if (jobs.length === 0) return;
    const attempts = await Promise.all(jobs.map(async (job) => ({ job, result: await this.#send(job) })));
    this.#own.write(() => {
      for (const { job, result } of attempts) this.#record(job, result);
    });
  }

  /** Turns the next page of the log into jobs. */
  pack(catalog: Catalog): void {
    const { isSilent, events } = this.#channel;
    // Its own record of a delivery never calls for another.
    const { stretches, end } = isSilent
      ? { stretches: [], end: this.#log.end }
      : this.cursor.nextPage(({ type }) => type !== events.sent);
    const nowMs = this.#host.clock.now();
    this.#own.write(() => {
      for (const { earlier, fresh } of stretches) {
        let booking = fold(earlier);
        for (const event of fresh) {
          booking = evolve(booking, event);
          for (const parcel of this.#channel.parcelsFor(event, booking, catalog)) {
            this.outbox.add({ ...parcel, reference: event.reference, about: event.sequence, attempts: 0 }, nowMs);
          }
        }
      }
      this.cursor.moveTo(end);
    });
  }

  /** Drops the waiting jobs that hold a booking's personal data. */
  forget(reference: string): void {
    if (!this.#channel.isImpersonal) this.outbox.discard(reference);
  }

  /** Delivers again what one event called for, made afresh from the trail. False if it calls for nothing any more. */
  redeliver({ reference, about, audience }: Pick<Job, "reference" | "about" | "audience">, catalog: Catalog): boolean {
    const trail = this.#log.trail(reference, about);
    const [event, booking] = [trail[about - 1], fold(trail)];
    const parcel =
      event && booking && this.#channel.parcelsFor(event, booking, catalog).find((each) => each.audience === audience);
    if (!parcel) return false;
    this.#own.write(() => this.outbox.replace({ ...parcel, reference, about, attempts: 0 }, this.#host.clock.now()));
    return true;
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
      const dueAtMs = isParked ? null : nowMs + backoffMs(data.attempt, FIRST_RETRY_MS, LONGEST_RETRY_MS);
      const personal = this.outbox.postpone(job, dueAtMs)
        ? { ...record, error: result.error.slice(0, MAX_ERROR_LENGTH) }
        : null;
      draft = { type: events.failed, actor: SYSTEM, data: { ...data, isParked }, personal };
    }
    this.#log.append(job.reference, this.#log.revisionOf(job.reference), [draft], nowMs);
  }
}

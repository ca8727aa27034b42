// Keeps a guest's request within the caps. A taker who is not watched has at most half of what is always allowed in any
// week, and nothing large, so an isolate can let the other half through uncounted if that fits the caps by itself.
// Everything else is reserved in D1 before it is booked.

import { nanoid } from "nanoid";
import { type Booking, serviceIdOf } from "../../domain/booking/state/booking.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { MINUTE_MS } from "../../domain/core/time/days.ts";
import { alwaysAllowed, checkCaps, type Taking } from "../../domain/fair-use/caps.ts";
import { type Use, useOf } from "../../domain/fair-use/use.ts";
import { durationOf } from "../../domain/schedule/placement.ts";
import { areLimitsOn, capSettingsOf } from "../platform/allowances.ts";
import type { Call } from "../platform/http/handler.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { type Counted, type Entry, readEntries, reserveEntries, saveEntries } from "./entries.ts";
import { IsolateTally, unlessDown } from "./isolate-tally.ts";
import { type Taker, takersOf } from "./takers.ts";

/** How long a request counts if its answer never comes. */
const UNDER_WAY_MS = MINUTE_MS;

export interface Wanted {
  service: Service;
  email: string | null;
  /** One for each booking that it makes or changes. */
  uses: readonly Use[];
  /** The reference of the booking that this takes the place of. */
  replaces?: string | undefined;
  idempotency?: Idempotency | undefined;
  /** Whether the home has answered this key before. A repeat gets its first success, whatever the count is now. */
  hasReceipt(key: string): Promise<boolean>;
}

type Outcome = Booking[] | Refusal;

interface Verdict extends Pick<Counted, "spent"> {
  refusal: Refusal | null;
}

export const isCapped = (call: Call): boolean => call.member === null && areLimitsOn(call.env);

const uncountedDates = ({ settings }: Taking): number => Math.floor(alwaysAllowed(settings) / 2);

/** One request on its way past the caps. */
class Attempt {
  readonly #tally: IsolateTally;
  readonly #call: Call;
  readonly #wanted: Wanted;
  readonly #taking: Taking;
  readonly #takers: Taker[];
  readonly #entries: Entry[];

  constructor(tally: IsolateTally, call: Call, wanted: Wanted) {
    const { service, uses, idempotency } = wanted;
    // Repeats that race each other share their entries.
    const name = idempotency ? idempotency.key + idempotency.fingerprint : nanoid();
    const lapsesAtMs = Date.now() + UNDER_WAY_MS;
    this.#tally = tally;
    this.#call = call;
    this.#wanted = wanted;
    this.#taking = {
      catalog: call.catalog,
      service,
      settings: capSettingsOf(call.env),
      wanted: uses,
      nowMs: Date.now(),
    };
    this.#takers = takersOf(call.env, call.request, wanted.email);
    this.#entries = this.#takers.flatMap(({ key }) =>
      uses.map((use, index) => ({ ...use, taker: key, id: `${name}/${index}`, revision: 0, lapsesAtMs })),
    );
  }

  async run(book: () => Promise<Outcome>): Promise<Outcome> {
    const watched = await this.#tally.watched(this.#call.env.DB);
    const tallies = this.#takers.map(({ key }) => this.#tally.of(key));
    const dates = this.#wanted.uses.length;
    for (const tally of tallies) tally.dates += dates;
    const isOrdinary =
      !this.#takers.some(({ key }) => watched.has(key)) &&
      tallies.every((tally) => tally.dates <= uncountedDates(this.#taking)) &&
      this.#takers.every(({ kind, key }) => !this.#checkCaps(kind, [...this.#tally.of(key).uncounted]));
    const uses = isOrdinary ? this.#taking.wanted : [];
    for (const tally of tallies) for (const use of uses) tally.uncounted.add(use);
    const outcome = await (isOrdinary ? this.#uncounted(book) : this.#counted(book));
    if (!isRefusal(outcome)) return outcome;
    for (const tally of tallies) {
      tally.dates -= dates;
      for (const use of uses) tally.uncounted.delete(use);
    }
    return outcome;
  }

  async #uncounted(book: () => Promise<Outcome>): Promise<Outcome> {
    const unsavedOf = ({ taker }: Entry): Set<Entry> => this.#tally.of(taker).unsaved;
    for (const entry of this.#entries) unsavedOf(entry).add(entry);
    let booked: Entry[] = [];
    try {
      const outcome = await book();
      booked = this.#entriesOf(outcome);
      return outcome;
    } finally {
      // They are changed in place, so that a count that is under way does not take one booking for two.
      for (const [index, entry] of this.#entries.entries())
        if (booked[index]) Object.assign(entry, booked[index]);
        else unsavedOf(entry).delete(entry);
      if (booked.length > 0) this.#tally.saveSoon(this.#call.env.DB, this.#entries, uncountedDates(this.#taking));
    }
  }

  async #counted(book: () => Promise<Outcome>): Promise<Outcome> {
    const { DB } = this.#call.env;
    // Looking first spares a flood its writes.
    const look = (): Promise<Verdict> => this.#check(() => readEntries(DB, this.#entries));
    let seen = await look();
    if (seen.refusal && this.#tally.msUntilProjected > 0) {
      await scheduler.wait(this.#tally.msUntilProjected);
      seen = await look();
    }
    if (seen.refusal) return (await this.#isRepeat()) ? book() : seen.refusal;

    const { refusal, spent } = await this.#check(() => reserveEntries(DB, this.#entries));
    // After a fault the booking may have been made, so the reservation is left to lapse.
    const outcome = refusal && !(await this.#isRepeat()) ? refusal : await book();
    const changes = { added: this.#entriesOf(outcome), dropped: [...this.#entries, ...spent] };
    await unlessDown(saveEntries(DB, changes, uncountedDates(this.#taking)));
    return outcome;
  }

  async #check(read: () => Promise<Counted>): Promise<Verdict> {
    // Taken before the read, since they may be saved while it is under way.
    const unsaved = this.#takers.flatMap(({ key }) => [...this.#tally.of(key).unsaved]);
    const { live = [], spent = [] } = (await unlessDown(read())) ?? {};
    const nameOf = ({ week, taker, id }: Entry): string => `${week} ${taker} ${id}`;
    const held = new Map([...unsaved, ...live].map((entry) => [nameOf(entry), entry]));
    for (const entry of this.#entries) held.delete(nameOf(entry));
    for (const taker of this.#takers) {
      const own = [...held.values()].filter((entry) => entry.taker === taker.key && entry.id !== this.#wanted.replaces);
      const refusal = this.#checkCaps(taker.kind, own);
      if (refusal && !(await this.#isExcused(taker))) return { refusal, spent };
    }
    return { refusal: null, spent };
  }

  #takingOf(serviceId: number): Taking {
    const service = this.#call.catalog.servicesById.get(serviceId);
    return service ? { ...this.#taking, service } : this.#taking;
  }

  /** The services of a visit may each have another diary. */
  #checkCaps(kind: Taker["kind"], held: readonly Use[]): Refusal | null {
    for (const serviceId of new Set(this.#wanted.uses.map((use) => use.serviceId))) {
      const refusal = checkCaps(kind, held, this.#takingOf(serviceId));
      if (refusal) return refusal;
    }
    return null;
  }

  async #isExcused({ kind, isEveryone }: Taker): Promise<boolean> {
    if (kind === "address") return this.#call.isSignedInAt(this.#wanted.email);
    const { service, settings, wanted } = this.#taking;
    const [use, ...further] = wanted;
    if (!isEveryone || settings.client !== undefined || !use || further.length > 0) return false;
    return service.capacityUnit === "seats" && !use.isWaiting && this.#tally.letsFill(use);
  }

  async #isRepeat(): Promise<boolean> {
    const { idempotency, hasReceipt } = this.#wanted;
    return idempotency !== undefined && hasReceipt(idempotency.key);
  }

  /** In the order of `#entries`. */
  #entriesOf(outcome: Outcome): Entry[] {
    if (isRefusal(outcome)) return [];
    const booked = outcome.map((booking) => {
      const { reference, revision, place, stage } = booking;
      const taking = this.#takingOf(serviceIdOf(booking));
      const size = { durationMinutes: durationOf(place), attendees: place.attendees };
      const use = useOf(taking.service, place.startsAtMs, size, stage === "line");
      return { ...use, id: reference, revision, isLarge: this.#tally.isLarge(use, taking) };
    });
    return this.#takers.flatMap(({ key, lapsesAtMs }) => booked.map((each) => ({ ...each, taker: key, lapsesAtMs })));
  }
}

/** Replaced only by tests, to stand for another isolate or a restart. */
export const isolate = { tally: new IsolateTally() };

/** For a call that `isCapped`: lets `book` run unless that would pass a cap. It answers with a booking for each use. */
export const withinCaps = (call: Call, wanted: Wanted, book: () => Promise<Outcome>): Promise<Outcome> =>
  new Attempt(isolate.tally, call, wanted).run(book);

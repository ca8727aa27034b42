// What one isolate knows without asking: whom it has let book, and who is watched. So an ordinary guest costs no read.

import { waitUntil } from "cloudflare:workers";
import { HOUR_MS, MINUTE_MS } from "../../domain/core/time/days.ts";
import { isLarge, type Taking } from "../../domain/fair-use/caps.ts";
import type { Use } from "../../domain/fair-use/use.ts";
import { timers } from "../platform/clock.ts";
import { within } from "../platform/deadline.ts";
import { RecentMap } from "../platform/http/limits/recent.ts";
import { TRACKED_KEYS } from "../platform/http/limits/requests.ts";
import { log, messageOf } from "../platform/log.ts";
import { type Entry, readWatched, saveEntries } from "./entries.ts";

const D1_TIMEOUT_MS = 2000;
/** After this the watch list is read again in the background, and after the next nobody carries on without it. */
const WATCHED_FRESH_MS = 15_000;
const WATCHED_USABLE_MS = 60_000;
/** Bookings that were let through uncounted are entered together, this long after the first. */
const GATHER_MS = 250;
/** The read tables have a change within this time. */
const PROJECTION_MS = 500;
const FILLING_CLASSES_PER_HOUR = 3;

/** While D1 is down, bookings go on. */
export function unlessDown<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return within(timers, D1_TIMEOUT_MS, work).catch((error) => {
    log("fair_use_uncounted", { error: messageOf(error) });
    return undefined;
  });
}

export interface TakerTally {
  /** Its dates that were booked here or are under way. */
  dates: number;
  /** Those of them that were let through uncounted. */
  uncounted: Set<Use>;
  /** Those that D1 may not know of. */
  unsaved: Set<Entry>;
}

export class IsolateTally {
  readonly #takers = new RecentMap<TakerTally>(TRACKED_KEYS);
  #watched = { keys: new Set<string>(), readAtMs: 0 };
  #reading: { done: Promise<void>; startedAtMs: number } | null = null;
  #gathering: { entries: Entry[]; startedAtMs: number } | null = null;
  #freedAtMs = 0;
  #lastSized: { asked: string; isLarge: boolean } | null = null;
  /** By class, since when. */
  readonly #filling = new Map<string, number>();

  of(taker: string): TakerTally {
    const tally = this.#takers.get(taker) ?? { dates: 0, uncounted: new Set(), unsaved: new Set() };
    this.#takers.set(taker, tally);
    return tally;
  }

  /** A week's timetable costs too much to work out for each guest of a rush, and they all ask the same. */
  isLarge(use: Use, taking: Taking): boolean {
    const { serviceId, week, durationMinutes, attendees } = use;
    const asked = [
      taking.catalog.version,
      serviceId,
      week,
      durationMinutes,
      attendees,
      Math.floor(taking.nowMs / MINUTE_MS),
    ].join();
    if (this.#lastSized?.asked !== asked) this.#lastSized = { asked, isLarge: isLarge(use, taking) };
    return this.#lastSized.isLarge;
  }

  /** One read serves all who come meanwhile. */
  async watched(db: D1Database): Promise<ReadonlySet<string>> {
    const nowMs = Date.now();
    const ageMs = Math.abs(nowMs - this.#watched.readAtMs);
    if (ageMs < WATCHED_FRESH_MS) return this.#watched.keys;
    if (!this.#reading || Math.abs(nowMs - this.#reading.startedAtMs) > D1_TIMEOUT_MS) {
      const done = unlessDown(readWatched(db)).then((keys = this.#watched.keys) => {
        this.#watched = { keys, readAtMs: nowMs };
      });
      waitUntil(done);
      this.#reading = { done, startedAtMs: nowMs };
    }
    if (ageMs >= WATCHED_USABLE_MS) await unlessDown(this.#reading.done);
    return this.#watched.keys;
  }

  saveSoon(db: D1Database, entries: readonly Entry[], watchAbove: number): void {
    const nowMs = Date.now();
    // A request that was ended by force takes its timer along, and what it had gathered goes with the next.
    const isGathering = this.#gathering && Math.abs(nowMs - this.#gathering.startedAtMs) < D1_TIMEOUT_MS;
    if (!this.#gathering || !isGathering) {
      this.#gathering = { entries: this.#gathering?.entries ?? [], startedAtMs: nowMs };
      waitUntil(scheduler.wait(GATHER_MS).then(() => this.#save(db, watchAbove)));
    }
    this.#gathering.entries.push(...entries);
  }

  /** Where guests cannot be told apart, a few classes may fill up past the cap, though not a whole timetable. */
  letsFill({ serviceId, startsAtMs }: Use): boolean {
    const [name, nowMs] = [`${serviceId}/${startsAtMs}`, Date.now()];
    for (const [each, sinceMs] of this.#filling) if (Math.abs(nowMs - sinceMs) > HOUR_MS) this.#filling.delete(each);
    if (!this.#filling.has(name) && this.#filling.size < FILLING_CLASSES_PER_HOUR) this.#filling.set(name, nowMs);
    return this.#filling.has(name);
  }

  /** A guest has just given something up, which the read tables may not show yet. */
  noteFreed(): void {
    this.#freedAtMs = Date.now();
  }

  get msUntilProjected(): number {
    return Math.max(0, PROJECTION_MS - Math.abs(Date.now() - this.#freedAtMs));
  }

  async #save(db: D1Database, watchAbove: number): Promise<void> {
    const added = this.#gathering?.entries ?? [];
    this.#gathering = null;
    if (added.length > 0) await unlessDown(saveEntries(db, { added }, watchAbove));
    for (const entry of added) this.#takers.get(entry.taker)?.unsaved.delete(entry);
  }
}

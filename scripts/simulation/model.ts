// What the logs and keepers say, read straight from the objects' tables, beside what the callers asked for.
import { type Business, SUBSCRIPTION_KEEPER } from "./business.ts";
import { type ClaimRow, keyOf } from "./claims.ts";
import type { Cluster } from "./cluster.ts";
import type { Database } from "./database.ts";
import { addressOf, Records } from "./records.ts";
import { type Asked, type Entry, isAttempt, OCCUPYING, type Story, stateAfter } from "./story.ts";

export interface EventRow {
  reference: string;
  sequence: number;
  type: string;
  at_ms: number;
  actor_json: string;
  data_json: string;
  email: string | null;
}

export const eventsIn = (database: Database, afterPosition: number): EventRow[] =>
  database.exec(
    `SELECT reference, sequence, type, at_ms, actor_json, data_json, json ->> 'email' AS email
     FROM booking_events LEFT JOIN personal_data USING (position) WHERE position > ? ORDER BY position`,
    afterPosition,
  );

const isAtCustomer = ({ keeper }: ClaimRow): boolean => keeper.startsWith("customer/");

export class Model {
  readonly business: Business;
  readonly stories = new Map<string, Story>();
  readonly records = new Records();
  /** By request. */
  readonly asked = new Map<string, Asked & { atMs: number }>();
  /** When each request was first told of its success. */
  readonly toldAtMs = new Map<string, number>();
  /** When the review of a limit that came late began and ended. */
  readonly review = { fromMs: Number.POSITIVE_INFINITY, untilMs: Number.POSITIVE_INFINITY };
  /** When the business changed to its revised catalog. */
  revisedAtMs = Number.POSITIVE_INFINITY;
  /** The events of the last step. */
  fresh: { story: Story; entry: Entry }[] = [];
  /** Each home's events, as they were when first seen. */
  readonly logs = new Map<string, EventRow[]>();
  /** What each keeper holds. */
  readonly held = new Map<string, ClaimRow[]>();
  /** What the keepers that changed in the last step held before it. */
  readonly heldBefore = new Map<string, ClaimRow[]>();
  /** Every claim that was ever seen, by its key. */
  readonly everHeld = new Map<string, ClaimRow>();
  /** The references of those who waited before the last step. */
  waitingBefore = new Set<string>();

  constructor(business: Business) {
    this.business = business;
  }

  get live(): Story[] {
    return [...this.stories.values()].filter(({ state }) => OCCUPYING.includes(state.status) && !state.isHistory);
  }

  get limitedFromMs(): number {
    return this.business.isLimitedLate ? this.revisedAtMs : 0;
  }

  get customerClaims(): ClaimRow[] {
    return [...this.held.values()].flat().filter(isAtCustomer);
  }

  /** The trail of the run's subscription; empty until it is claimed. */
  get subscription(): EventRow[] {
    return this.logs.get(SUBSCRIPTION_KEEPER) ?? [];
  }

  get waiters(): Story[] {
    return [...this.stories.values()].filter(({ state }) => state.status === "waitlisted");
  }

  /** What the other keepers hold, by `keyOf`. */
  get claims(): Set<string> {
    return new Set(
      [...this.held.values()]
        .flat()
        .filter((claim) => !isAtCustomer(claim))
        .map(keyOf),
    );
  }

  /** Reads what has been written since the last look. False if no booking or claim has changed. */
  observe(cluster: Cluster): boolean {
    let hasChanged = false;
    this.fresh = [];
    this.heldBefore.clear();
    this.waitingBefore = new Set(this.waiters.map(({ reference }) => reference));
    for (const { name, database } of cluster.objects.values()) {
      if (database.changed.size === 0) continue;
      if (database.changed.has("claims")) {
        const rows = database.exec<ClaimRow>(
          `SELECT ? AS keeper, reference, claim_id AS claimId, from_ms AS fromMs, to_ms AS toMs, seats, session, staff,
             pause_from_ms AS pauseFromMs, pause_to_ms AS pauseToMs FROM claims`,
          name,
        );
        this.heldBefore.set(name, this.held.get(name) ?? []);
        this.held.set(name, rows);
        for (const row of rows) this.everHeld.set(keyOf(row), row);
        hasChanged = true;
      }
      if (database.changed.has("booking_events")) {
        const log = this.logs.get(name) ?? [];
        const rows = eventsIn(database, log.length);
        if (name !== SUBSCRIPTION_KEEPER) for (const row of rows) this.#apply(name, row);
        this.logs.set(name, [...log, ...rows]);
        hasChanged ||= !rows.every(isAttempt);
      }
      database.changed.clear();
    }
    return hasChanged;
  }

  /** The stories in which this request has written events. */
  writtenBy(request: string): Story[] {
    return [...this.stories.values()].filter(({ entries }) => entries.some(({ actor }) => actor.request === request));
  }

  hasActed(request: string): boolean {
    return (
      this.writtenBy(request).length > 0 ||
      this.subscription.some(({ actor_json }) => JSON.parse(actor_json).request === request)
    );
  }

  #apply(home: string, { reference, sequence, type, at_ms, actor_json, data_json, email }: EventRow): void {
    const [actor, data] = [JSON.parse(actor_json), JSON.parse(data_json)];
    const before = this.stories.get(reference);
    const isPartOfRequest = type === "confirmed" && actor.type === "system";
    const request = isPartOfRequest ? before?.entries.findLast((each) => each.request)?.request : actor.request;
    const asked = this.asked.get(request);
    const item = asked?.items?.[(before?.entries[0]?.data ?? data).visit?.index ?? 0];
    const event = {
      sequence,
      type,
      atMs: at_ms,
      actor,
      data,
      storedEmail: email,
      request,
      asked: asked?.command && item ? { ...asked, command: { ...asked.command, ...item } } : asked,
    };
    if (home.startsWith("customer/")) {
      this.records.apply({ ...event, email: addressOf(reference) });
      return;
    }
    const offering = this.business.offerings.find(({ id, slug }) =>
      item ? slug === item.service : home.startsWith(`day/${id}/`),
    );
    if (!offering) throw new Error(`${home} belongs to no service`);
    const earlier = before?.entries ?? [];
    const state = stateAfter(this.business, offering, earlier, event);
    const entry = { ...event, state };
    const story = { reference, home, offering: state.offering, entries: [...earlier, entry], state };
    this.stories.set(reference, story);
    this.fresh.push({ story, entry });
  }
}

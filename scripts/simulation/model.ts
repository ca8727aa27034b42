// What the logs say, read straight from the objects' tables. Nothing here calls the product's code.
import type { Place } from "../../domain/schedule/placement.ts";
import { type Business, DAY_MS, localDayOf, MINUTE_MS, type Offering, SUBSCRIPTION_KEEPER } from "./business.ts";
import type { Cluster } from "./cluster.ts";
import type { Database } from "./database.ts";

export interface State {
  status: string;
  /** Whether it has become a booking, and is no longer just a hold, a waiter or an offer. */
  isBooked: boolean;
  expiresAtMs: number | null;
  preferredStaff: string | null;
  place: Place;
  claimId: string;
  email: string | null;
  isOnPlan: boolean;
}

interface Membership {
  id: string;
  index: number;
  count: number;
}

export interface Entry {
  sequence: number;
  type: string;
  atMs: number;
  /** Each request acts under an id of its own, so that its effects can be counted. */
  actor: { type: string; id?: string };
  data: {
    place?: Place;
    claimId?: string;
    needsConfirmation?: boolean;
    about?: number;
    audience?: string;
    participantId?: string;
    isParked?: boolean;
    series?: Membership;
    withStartsAtMs?: number[];
    isQuiet?: boolean;
  };
  /** The booking just after it. */
  state: State;
}

export interface Story {
  reference: string;
  home: string;
  offering: Offering;
  entries: Entry[];
  state: State;
}

export const seriesOf = ({ entries }: Story): Membership | undefined => entries[0]?.data.series;

/** The sequence of its last erasure, or 0. */
export const erasedAt = ({ entries }: Story): number =>
  entries.findLast(({ type }) => type === "erased")?.sequence ?? 0;

export interface ClaimRow {
  keeper: string;
  reference: string;
  claimId: string;
  fromMs: number;
  toMs: number;
  seats: number;
  session: string | null;
  staff: string | null;
}

export const keyOf = ({ keeper, reference, claimId, fromMs, toMs, seats }: ClaimRow): string =>
  [keeper, reference, claimId, fromMs, toMs, seats].join(" ");

export interface EventRow {
  reference: string;
  sequence: number;
  type: string;
  at_ms: number;
  actor_json: string;
  data_json: string;
  email: string | null;
}

const STATUS_AFTER: Record<string, string> = {
  submitted: "pending",
  offered: "held",
  accepted: "pending",
  expired: "expired",
  confirmed: "confirmed",
  cancelled: "cancelled",
  rejected: "rejected",
};
const SETS_CONTACT = ["created", "submitted", "details_edited", "erased"];
export const OCCUPYING = ["held", "pending", "confirmed"];

export function spanOf({ place }: State): { fromMs: number; toMs: number } {
  return {
    fromMs: place.startsAtMs - place.bufferBeforeMinutes * MINUTE_MS,
    toMs: place.endsAtMs + place.bufferAfterMinutes * MINUTE_MS,
  };
}

/** The person and the rooms. */
export const thingsOf = ({ place }: State): string[] => [...(place.staff ? [place.staff] : []), ...place.resources];

/** No span is longer than a day. */
export function keepersOf(offering: Offering, state: State): string[] {
  const { fromMs, toMs } = spanOf(state);
  const keepers = [fromMs, toMs - 1].flatMap((atMs) => [
    `day/${offering.id}/${localDayOf(offering, atMs)}`,
    ...thingsOf(state).map((slug) => `resource/${slug}/${Math.floor(atMs / DAY_MS)}`),
  ]);
  return [...new Set(keepers)];
}

/** The claims that a live booking needs, in the form of `Model.claims`. */
export function claimsNeededBy({ reference, offering, state }: Story): string[] {
  const { fromMs, toMs } = spanOf(state);
  return keepersOf(offering, state).map((keeper) =>
    [keeper, reference, state.claimId, fromMs, toMs, state.place.attendees].join(" "),
  );
}

export const eventsIn = (database: Database, afterPosition: number): EventRow[] =>
  database.exec(
    `SELECT reference, sequence, type, at_ms, actor_json, data_json, json ->> 'email' AS email
     FROM booking_events LEFT JOIN personal_data USING (position) WHERE position > ? ORDER BY position`,
    afterPosition,
  );

export class Model {
  readonly business: Business;
  readonly stories = new Map<string, Story>();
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
    return [...this.stories.values()].filter(({ state }) => OCCUPYING.includes(state.status));
  }

  /** The trail of the run's subscription; empty until it is claimed. */
  get subscription(): EventRow[] {
    return this.logs.get(SUBSCRIPTION_KEEPER) ?? [];
  }

  get waiters(): Story[] {
    return [...this.stories.values()].filter(({ state }) => state.status === "waitlisted");
  }

  /** What keepers hold, as "keeper reference claimId fromMs toMs seats". */
  get claims(): Set<string> {
    return new Set([...this.held.values()].flat().map(keyOf));
  }

  /** Reads what has been written since the last look. False if no booking or claim has changed. */
  observe(cluster: Cluster): boolean {
    let hasChanged = false;
    this.heldBefore.clear();
    this.waitingBefore = new Set(this.waiters.map(({ reference }) => reference));
    for (const { name, database } of cluster.objects.values()) {
      if (database.changed.size === 0) continue;
      if (database.changed.has("claims")) {
        const rows = database.exec<ClaimRow>(
          "SELECT ? AS keeper, reference, claim_id AS claimId, from_ms AS fromMs, to_ms AS toMs, seats, session, staff FROM claims",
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
        hasChanged ||= rows.some(({ type }) => !/^(notification|calendar)_/.test(type));
      }
      database.changed.clear();
    }
    return hasChanged;
  }

  #apply(home: string, { reference, sequence, type, at_ms, actor_json, data_json, email }: EventRow): void {
    const story = this.stories.get(reference);
    const data = JSON.parse(data_json);
    const status = type === "created" ? data.status : (STATUS_AFTER[type] ?? story?.state.status ?? "unborn");
    const state = {
      status,
      isBooked: status === "pending" || (story?.state.isBooked ?? false),
      expiresAtMs: status === "held" ? (data.expiresAtMs ?? story?.state.expiresAtMs) : null,
      preferredStaff: data.preferredStaff ?? story?.state.preferredStaff ?? null,
      place: data.place ?? story?.state.place,
      claimId: data.claimId ?? story?.state.claimId,
      isOnPlan: data.credit !== undefined || (story?.state.isOnPlan ?? false),
      email: SETS_CONTACT.includes(type) ? email : (story?.state.email ?? null),
    };
    const offering = this.business.offerings.find(({ id }) => home.startsWith(`day/${id}/`));
    if (!offering) throw new Error(`${home} belongs to no service`);
    const entries = [
      ...(story?.entries ?? []),
      { sequence, type, atMs: at_ms, actor: JSON.parse(actor_json), data, state },
    ];
    this.stories.set(reference, { reference, home, offering, entries, state });
  }
}

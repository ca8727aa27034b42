import type { NotificationView } from "../../../domain/booking/schemas/answers.ts";
import { isoOf, isoOrNull } from "../../../domain/core/time/days.ts";
import type { Mention } from "../../../domain/customers/identity.ts";
import type { Entry, Folded, Subject } from "../../ledger/log/subject.ts";
import type { SqlValue } from "../../platform/sql.ts";
import type { Table } from "./upsert.ts";

export interface LoggedAttempt {
  state: Folded;
  attempt: NotificationView;
}

export interface LoggedMention {
  state: Folded;
  mention: Mention;
}

/** What a state's row needs that only its whole trail can tell. */
export interface TrailFacts {
  customerId: string | null;
  /** When its retention period starts. Null while that is open, and once it has no personal data. */
  retainedFromMs: number | null;
}

export type Projected<State> = State & { facts?: TrailFacts };

export const factColumns = {
  customer_id: ({ facts }: Projected<object>): SqlValue => facts?.customerId ?? null,
  retained_from: ({ facts }: Projected<object>): SqlValue => isoOrNull(facts?.retainedFromMs),
};

/** Where one kind of trail is projected: its present state, its events, its attempts to deliver, and whom it names. */
export interface ReadTables<State extends Folded = Folded> {
  states: Table<Projected<State>>;
  /** Absent for a customer's own trail. */
  mentions?: Table<LoggedMention> | undefined;
  events: Table<Entry>;
  attempts: Table<LoggedAttempt>;
}

/** How a trail folds, and where the result goes. */
export type Projection = Subject & ReadTables & { linkSecret: string };

export const eventsTable = (name: string, owner: string): Table<Entry> => ({
  name,
  key: [owner, "sequence"],
  columns: {
    [owner]: (event) => event.reference,
    sequence: (event) => event.sequence,
    id: (event) => `${event.reference}-${event.sequence}`,
    event_type: (event) => event.type,
    version: (event) => event.version,
    actor_type: (event) => event.actor.type,
    // These rows have no revision, so a late write could bring back what an erasure took out of them.
    payload_json: ({ data }) => JSON.stringify("utm" in data ? { ...data, utm: undefined } : data),
    created_at: (event) => isoOf(event.atMs),
  },
});

/** With the member of staff who acted, for reading many trails' changes together. */
export const withActors = (events: Table<Entry>): Table<Entry> => ({
  ...events,
  columns: {
    ...events.columns,
    actor_id: ({ actor }) => (actor.type === "staff" ? (actor.id ?? null) : null),
    actor_name: ({ actor }) => (actor.type === "staff" ? (actor.name ?? null) : null),
  },
});

export const attemptsTable = (name: string, owner: string): Table<LoggedAttempt> => ({
  name,
  key: [owner, "sequence"],
  columns: {
    [owner]: ({ state }) => state.reference,
    sequence: ({ attempt }) => attempt.sequence,
    id: ({ state, attempt }) => `${state.reference}-${attempt.sequence}`,
    notification_type: ({ attempt }) => attempt.type,
    provider: ({ attempt }) => attempt.provider,
    recipient: ({ attempt }) => attempt.recipient,
    status: ({ attempt }) => attempt.status,
    payload_json: ({ attempt: { type, attempt, subject, audience, about } }) =>
      JSON.stringify({ attempt, subject, ...(type === "webhook" && { endpoint: audience, about }) }),
    error_message: ({ attempt }) => attempt.error,
    revision: ({ state }) => state.revision,
    created_at: ({ attempt }) => attempt.at,
  },
});

export const mentionsTable = (name: string, owner: string): Table<LoggedMention> => ({
  name,
  key: [owner, "sequence"],
  columns: {
    [owner]: ({ state }) => state.reference,
    sequence: ({ mention }) => mention.sequence,
    customer_id: ({ mention }) => mention.customer,
    revision: ({ state }) => state.revision,
  },
});

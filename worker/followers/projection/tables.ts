import type { NotificationView } from "../../../domain/booking/schemas/answers.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import type { Entry, Folded, Subject } from "../../ledger/log/subject.ts";
import type { Table } from "./upsert.ts";

export interface LoggedAttempt {
  state: Folded;
  attempt: NotificationView;
}

/** Where one kind of trail is projected: its present state, its events, and its attempts to deliver. */
export interface ReadTables<State extends Folded = Folded> {
  states: Table<State>;
  events: Table<Entry>;
  attempts: Table<LoggedAttempt>;
}

/** How a trail folds, and where the result goes. */
export type Projection = Subject & ReadTables;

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

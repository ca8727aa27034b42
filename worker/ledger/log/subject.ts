// What the log and its followers need to know of the thing whose events they carry: a booking, or a subscription.

import type { NotificationView } from "../../../domain/booking/schemas/answers.ts";
import type { Actor, Stamp } from "../../../domain/booking/state/events.ts";
import type { Table } from "../../followers/projection/upsert.ts";

export interface Entry extends Stamp {
  type: string;
  actor: Actor;
  data: object;
  personal?: object | null;
}

export interface Folded {
  reference: string;
  revision: number;
}

export interface LoggedAttempt {
  state: Folded;
  attempt: NotificationView;
}

export interface Subject<Event extends Entry = Entry, State extends Folded = Folded> {
  evolve(state: State | null, event: Event): State;
  /** When it is over, which is when its retention period starts; null while that is open. */
  endsAtMs(state: State): number | null;
  states: Table<State>;
  events: Table<Entry>;
  attempts: Table<LoggedAttempt>;
}

export const foldWith = <Event extends Entry, State extends Folded>(
  subject: Subject<Event, State>,
  events: readonly Event[],
): State | null => events.reduce<State | null>((state, event) => subject.evolve(state, event), null);

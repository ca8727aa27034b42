// What the log needs to know of the thing whose events it carries: a booking, or a subscription.

import type { Actor, Stamp } from "../../../domain/core/events.ts";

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

export interface Subject<Event extends Entry = Entry, State extends Folded = Folded> {
  evolve(state: State | null, event: Event): State;
  /** When it is over, which is when its retention period starts; null while that is open. */
  endsAtMs(state: State): number | null;
}

export const foldWith = <Event extends Entry, State extends Folded>(
  subject: Pick<Subject<Event, State>, "evolve">,
  events: readonly Event[],
): State | null => events.reduce<State | null>((state, event) => subject.evolve(state, event), null);

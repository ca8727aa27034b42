// What the events of every trail share: who acted, and the log's stamp.

export const ACTOR_TYPES = ["guest", "staff", "system"] as const;

export type ActorType = (typeof ACTOR_TYPES)[number];

export interface Actor {
  type: ActorType;
  /** A staff member's id and their name at the time, or a participant's id. */
  id?: string;
  name?: string;
}

export const SYSTEM: Actor = { type: "system" };

/** What the log adds to a draft. */
export interface Stamp {
  reference: string;
  /** Counts from 1 for each booking, without gaps. */
  sequence: number;
  /** The version of this type's shape. */
  version: number;
  atMs: number;
}

/** The shape that new events are written in. A type whose shape changes gets a higher number here. */
export const EVENT_VERSION = 1;

export const stamped = <Drafted>(
  drafts: readonly Drafted[],
  reference: string,
  revision: number,
  atMs: number,
): (Drafted & Stamp)[] =>
  drafts.map((draft, index) => ({ ...draft, reference, sequence: revision + index + 1, version: EVENT_VERSION, atMs }));

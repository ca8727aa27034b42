import type { Keeper } from "../claims/keeper.ts";
import type { HomeHost } from "../host.ts";
import type { BackgroundTask } from "../task-scheduler.ts";
import type { EventLog } from "./event-log.ts";
import type { Entry, Folded } from "./subject.ts";

/** All that a journal knows of whatever follows its log. */
export interface Followers {
  /** The journal schedules them in this order. */
  readonly tasks: readonly BackgroundTask[];
  /** The task that fills the read tables, which a command from staff waits for. */
  readonly projector: BackgroundTask & { lagMs(): number };
  /** Whether some work has failed and still waits, though its task goes on. */
  readonly hasFailures: boolean;
  /** Writes these trails to the read tables again, whole. */
  reproject(references: readonly string[]): Promise<void>;
  /** Drops what they hold of a trail's personal data. Both are called inside the erasure's transaction. */
  forget(reference: string, beforeSequence?: number): void;
  forgetParticipant(reference: string, participantId: string): void;
}

/** Makes the followers of a journal as it starts. */
export type Follow<Event extends Entry, State extends Folded, Made extends Followers> = (
  host: HomeHost,
  keeper: Keeper,
  log: EventLog<Event, State>,
) => Made;

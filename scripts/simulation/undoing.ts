// Which of a booking's events staff have taken back, and when each may be told. It goes by what the callers asked for.
import type { Entry, Happening } from "./story.ts";

type Trail = readonly Entry[];

const ASIDE = /^(notification_|calendar_|availability_checked)/;

export const isUndo = ({ type, asked }: Happening): boolean => asked?.undoes !== undefined && !ASIDE.test(type);

export const undoOf = (trail: Trail, { request }: Happening): Entry | undefined =>
  request === undefined ? undefined : trail.find((each) => isUndo(each) && each.asked?.undoes === request);

/** The first event of the action that an undo names. */
export const undoneBy = (trail: Trail, { asked }: Pick<Happening, "asked">): Entry | undefined =>
  trail.find(({ request }) => request !== undefined && request === asked?.undoes);

/** An action and its undo cancel out. */
export const standingIn = (trail: Trail): Entry[] =>
  trail.filter((entry) => !ASIDE.test(entry.type) && !isUndo(entry) && !undoOf(trail, entry));

/** The last event that stands, if staff asked for it. */
export function lastActionOf(trail: Trail): Entry | undefined {
  const last = standingIn(trail).at(-1);
  return last?.asked?.command?.actor.type === "staff" ? last : undefined;
}

export const isSilent = ({ asked }: Happening): boolean => asked?.command?.notify === false;

export const waitsUntilMs = ({ atMs, asked }: Happening): number =>
  atMs + (asked?.command?.mailDelaySeconds ?? 0) * 1000;

/** It was undone while its mail waited. */
export const isSlip = (trail: Trail, entry: Happening): boolean =>
  (undoOf(trail, entry)?.atMs ?? Number.POSITIVE_INFINITY) < waitsUntilMs(entry);

export const isUntold = (trail: Trail, entry: Happening): boolean => isSilent(entry) || isSlip(trail, entry);

/** An undo of something that nobody was told of. */
export function undoesUntold(trail: Trail, entry: Happening): boolean {
  const action = isUndo(entry) && undoneBy(trail, entry);
  return !!action && isUntold(trail, action);
}

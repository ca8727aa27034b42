// A job on many bookings: what it is to do, and a step for each booking, which is one ordinary command.
import type { Change } from "../booking/decide.ts";
import type { Booking } from "../booking/state/booking.ts";
import type { Telling } from "../booking/state/telling.ts";
import type { Blackout, Catalog } from "../catalog/catalog.ts";
import type { Actor } from "../core/events.ts";
import { isRefusal, type Problem, type Reason, type Refusal } from "../core/refusal.ts";
import { MINUTE_MS } from "../core/time/days.ts";
import type { Absence, Session } from "./affected.ts";
import type { Cover } from "./cover.ts";
import type { Action, Choice } from "./routes.ts";

export type Task = ({ kind: "call_off" | "message" } & Session) | ({ kind: "absence"; choices: Choice[] } & Absence);

export interface Brief {
  task: Task;
  actor: Actor;
  telling: Telling;
  /** A reason or a message. It may name people, so it is dropped as soon as the last booking has it. */
  text: string | null;
}

export interface Step {
  reference: string;
  /** The place that it was planned for. */
  claimId: string;
  /** Lower turns go first. */
  turn: number;
  /** What is to be sent, or was last; null where nothing can be done. */
  command: "cancel" | "message" | "reassign" | "undo" | null;
  action: Action;
  staff: string | null;
  problem: Problem | null;
  /** The booking's, just after the command. */
  revision: number | null;
}

/** What a task closes; a message closes nothing. */
export function closureOf({ task, text }: Brief, catalog: Catalog): Omit<Blackout, "id"> | null {
  if (task.kind === "absence")
    return { service: null, resource: task.resource, fromMs: task.fromMs, toMs: task.toMs, reason: text };
  if (task.kind === "message") return null;
  const toMs = task.startsAtMs + (catalog.services.get(task.service)?.duration.default ?? 1) * MINUTE_MS;
  return { service: task.service, resource: null, fromMs: task.startsAtMs, toMs, reason: null, isSession: true };
}

/** A closure of the same thing and time. A longer one will not do: it may be lifted while this one is still needed. */
export const standingClosure = ({ blackouts }: Catalog, wanted: Omit<Blackout, "id">): Blackout | undefined =>
  blackouts.find(
    (each) =>
      each.service === wanted.service &&
      each.resource === wanted.resource &&
      each.fromMs === wanted.fromMs &&
      (wanted.isSession ? each.isSession : each.toMs === wanted.toMs),
  );

/** The closures that plain staff make, and so may lift. */
export const isForStaff = ({ service, resource, isSession = false }: Blackout): boolean =>
  isSession || (resource !== null && service === null);

/** The line goes first, or it would be offered what the others free. */
const turnOf = ({ status, stage }: Booking): number => (status === "waitlisted" ? 0 : stage === "line" ? 1 : 2);

export const stepFor = (booking: Booking, command: Step["command"]): Step => ({
  reference: booking.reference,
  claimId: booking.claimId,
  turn: turnOf(booking),
  command,
  action: "pending",
  staff: null,
  problem: null,
  revision: null,
});

export const stepOfCover = ({ booking, staff, problem }: Omit<Cover, "colleagues">): Step =>
  staff === null
    ? { ...stepFor(booking, null), action: "unresolved", problem }
    : { ...stepFor(booking, "reassign"), staff };

/** The step that takes one back, in the opposite order. */
export const undoingOf = (step: Step): Step => ({ ...step, command: "undo", action: "pending", turn: -step.turn });

export function commandOf({ actor, telling, text }: Brief, { command, staff, revision }: Step): Change {
  if (command === "cancel") return { type: "cancel", actor, reason: text ?? undefined, isCalledOff: true, ...telling };
  if (command === "message" && text !== null) return { type: "message", actor, text, ...telling };
  if (command === "reassign" && staff !== null) return { type: "reassign", actor, staff, ...telling };
  if (command === "undo" && revision !== null) return { type: "undo", actor, revision };
  throw new Error(`a step lacks what its command ${command} needs`);
}

const OUTCOMES = {
  call_off: { done: "cancelled", refused: "failed" },
  message: { done: "messaged", refused: "unreachable" },
  absence: { done: "reassigned", refused: "unresolved" },
  undo: { done: "restored", refused: "not_restored" },
} as const satisfies Record<string, { done: Action; refused: Action }>;

/** The booking has ended, or the colleague has been booked, marked away or taken off the service. */
const OVERTAKEN: readonly Reason[] = ["already_over", "person_taken", "off_duty", "staff_not_offered"];

/** A step once its home has answered. Null: things have changed since it was planned, so look at the booking anew. */
export function stepAfter(purpose: keyof typeof OUTCOMES, step: Step, answer: Booking | Refusal): Step | null {
  const { done, refused } = OUTCOMES[purpose];
  if (!isRefusal(answer)) return { ...step, action: done, revision: answer.revision };
  // An erasure has emptied the receipt of an earlier try, which therefore succeeded.
  if (answer.refused === "idempotency_key_reused") return { ...step, action: done, revision: null };
  const [problem = null] = answer.problems;
  const isOvertaken = answer.refused === "edit_conflict" || OVERTAKEN.some((reason) => reason === problem?.reason);
  return isOvertaken && purpose !== "undo" ? null : { ...step, action: refused, staff: null, problem, revision: null };
}

// The last action and the way to take it back. It lives outside any component, so a panel may close meanwhile.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { api, type Result } from "../../../api/client.ts";
import { isInDoubt } from "../../../api/result.ts";
import { refreshLiveViews } from "../live.ts";
import { rememberWhole } from "../remember-whole.ts";
import { undoText } from "./strings.ts";
import { SLOW_MS } from "./timing.ts";

export interface UndoOffer {
  /** What was done, as a sentence. */
  text: string;
  undo: () => Promise<Result<unknown>>;
}

/** What the bar says. */
export interface LastAction extends Pick<UndoOffer, "text">, Partial<Pick<UndoOffer, "undo">> {
  state: "saving" | "offered" | "undoing" | "undone" | "refused";
}

const last = signal<LastAction | undefined>(undefined);

export const lastAction: ReadonlySignal<LastAction | undefined> = last;

const unanswered = new Set<Promise<unknown>>();
const slow = signal(false);

/** An action is taking long. The offer before it is no longer that of the last thing done. */
export const isSaving: ReadonlySignal<boolean> = slow;

/** Wraps an action from its start to its offer, so that an undo in between means it and not the one before. */
export async function underWay<Outcome>(action: Promise<Outcome>): Promise<Outcome> {
  unanswered.add(action);
  const timer = setTimeout(() => {
    slow.value = true;
  }, SLOW_MS);
  try {
    return await action;
  } finally {
    clearTimeout(timer);
    unanswered.delete(action);
    if (unanswered.size === 0) slow.value = false;
  }
}

export const mayUndo = (): boolean => unanswered.size > 0 || last.peek()?.undo !== undefined;

export function reportFailure(text: string): void {
  last.value = { text, state: "refused" };
}

/** Takes the place of the offer before it. */
export function offerUndo(offer: UndoOffer): void {
  last.value = { ...offer, state: "offered" };
}

export function dismissUndo(): void {
  last.value = undefined;
}

export async function undoLast(): Promise<void> {
  if (unanswered.size > 0) {
    const [meant, ...earlier] = [...unanswered].reverse();
    if (earlier.length > 0) await Promise.allSettled(earlier);
    const before = last.peek();
    await Promise.allSettled([meant]);
    // It failed, and left nothing to take back.
    if (last.peek() === before) return;
  }
  const action = last.peek();
  if (!action?.undo || action.state === "undoing") return;
  const undoing: LastAction = { ...action, state: "undoing" };
  last.value = undoing;
  const result = await action.undo();
  refreshLiveViews();
  if (result.ok) {
    if (last.peek() === undoing) last.value = { text: undoText.undone, state: "undone" };
    return;
  }
  // A refusal is said even over a newer offer: staff believe that this was taken back.
  const undo = isInDoubt(result) ? action.undo : undefined;
  last.value = { text: undoText.refused(result.detail), undo, state: "refused" };
}

/** Takes back the action that was answered with this booking. Only a guest who was told of it is told of this. */
export function undoingOf({ reference, revision }: BookingView): () => Promise<Result<{ booking: BookingView }>> {
  const body = { revision };
  return async () => {
    const result = await api("POST /api/admin/bookings/:reference/undo", { params: { reference }, body });
    if (result.ok) await rememberWhole(result.data.booking);
    return result;
  };
}

/** `booking` is the answer to the action. */
export const offerBookingUndo = (booking: BookingView, text: string): void =>
  offerUndo({ text, undo: undoingOf(booking) });

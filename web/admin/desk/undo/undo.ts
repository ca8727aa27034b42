// The last action and the way to take it back. It lives outside any component, so a panel may close meanwhile.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { api, type Result } from "../../../api/client.ts";
import { isInDoubt } from "../../../api/result.ts";
import { rememberChange } from "../../../staff/changes.ts";
import { refreshLiveViews } from "../live.ts";
import { undoText } from "./strings.ts";

export interface UndoOffer {
  /** What was done, as a sentence. */
  text: string;
  undo: () => Promise<Result<unknown>>;
}

/** What the bar says. */
export interface LastAction extends Pick<UndoOffer, "text">, Partial<Pick<UndoOffer, "undo">> {
  state: "offered" | "undoing" | "undone" | "refused";
}

const last = signal<LastAction | undefined>(undefined);

export const lastAction: ReadonlySignal<LastAction | undefined> = last;

/** Takes the place of the offer before it. */
export function offerUndo(offer: UndoOffer): void {
  last.value = { ...offer, state: "offered" };
}

export function dismissUndo(): void {
  last.value = undefined;
}

export async function undoLast(): Promise<void> {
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
    if (result.ok) rememberChange(result.data.booking);
    return result;
  };
}

/** `booking` is the answer to the action. */
export const offerBookingUndo = (booking: BookingView, text: string): void =>
  offerUndo({ text, undo: undoingOf(booking) });

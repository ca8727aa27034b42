import type { BookingView } from "../booking/schemas/answers.ts";
import type { Span } from "../core/time/days.ts";
import { stretchesOf } from "../schedule/pause.ts";
import type { Block, Lane } from "./routes.ts";

export const pauseOf = ({ pause }: Pick<BookingView, "pause">): Span | null =>
  pause ? { fromMs: Date.parse(pause.startsAt), toMs: Date.parse(pause.endsAt) } : null;

/** A pause frees the person, and neither the room nor the service. */
export const asDrawnIn = (kind: Lane["kind"], block: Block): Block =>
  kind === "staff" || !block.pause ? block : { ...block, pause: null };

/** The time that it takes of its lane: before its pause and after it, or else all. */
export function busySpansOf({ fromMs, toMs, pause }: Span & { pause?: Span | null }): Span[] {
  return stretchesOf({ fromMs, toMs, pause: pause && pause.toMs < toMs ? pause : undefined });
}

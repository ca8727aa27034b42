// What the frame and the page around it tell each other. Nothing here is personal or secret.
import type { Status } from "../../domain/booking/state/vocabulary.ts";

export type FrameMessage =
  | { type: "booking-spell:ready" | "booking-spell:navigated" | "booking-spell:escape" }
  | { type: "booking-spell:resized"; heightPx: number }
  | { type: "booking-spell:booked"; service: string; status: Status };

/** The answer to `ready`, from which the frame learns the page's origin. */
export interface HostMessage {
  type: "booking-spell:hello";
}

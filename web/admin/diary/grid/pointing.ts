import type { Span } from "../../../../domain/core/time/days.ts";
import { instantAt } from "../layout.ts";

/** The instant that a height of the window is at, in a column's track. */
export function instantAtY(track: Element, clientY: number, frame: Span): number {
  const grid = track.closest(".diary-grid") ?? track;
  const [, ...rowsPx] = getComputedStyle(grid).gridTemplateRows.split(" ").map(Number.parseFloat);
  return instantAt(clientY - track.getBoundingClientRect().top, rowsPx, frame);
}

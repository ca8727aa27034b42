import type { JSX } from "preact";

/** Decoration only: the figure goes beside it. */
export function Meter({ percent }: { percent: number | null }): JSX.Element {
  return <span class="cal-meter" style={{ "--filled": `${Math.min(100, percent ?? 0)}%` }} />;
}

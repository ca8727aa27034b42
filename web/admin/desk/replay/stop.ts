import type { IconName } from "../../../ui/Icon.tsx";
import type { MarkName } from "./marks.ts";

/** Turning points and failures have an icon; routine events are plain dots. */
export type Look = [tone: "accent" | "good" | "warn" | "danger" | "plain", icon?: IconName | MarkName];

export interface Difference {
  key: string;
  /** Left out where the values speak for themselves. */
  label?: string;
  before: string | null;
  after: string | null;
}

/** One event in words. The scrubber and the trail know no more of it, so they replay any kind of record. */
export interface Stop {
  sequence: number;
  look: Look;
  title: string;
  actor: string;
  moment: string;
  differences: Difference[];
  remarks: string;
  /** It is folded away until the reader asks for every step. */
  isAutomatic?: boolean;
}

export interface ReplayProps {
  stops: Stop[];
  /** The sequence of the event that replay stands at. */
  step: number;
  onStep: (step: number) => void;
}

import type { JSX } from "preact";

interface Props {
  resource: string;
  startsAtMs: number;
  endsAtMs: number;
  zone: string;
  onDone: () => void;
  onClose: () => void;
}

/** Blocks some of one person's or room's time. */
export function TimeOffForm(_props: Props): JSX.Element | null {
  return null;
}

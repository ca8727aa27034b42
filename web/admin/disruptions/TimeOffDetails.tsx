import type { JSX } from "preact";

interface Props {
  id: number;
  zone: string;
  onDone: () => void;
  onClose: () => void;
}

/** A closed time, and the way to open it again. */
export function TimeOffDetails(_props: Props): JSX.Element | null {
  return null;
}

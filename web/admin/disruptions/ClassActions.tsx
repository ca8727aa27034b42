import type { JSX } from "preact";

interface Props {
  service: string;
  startsAtMs: number;
  zone: string;
  onDone: () => void;
}

/** Calls off a class, or writes to all of it. */
export function ClassActions(_props: Props): JSX.Element | null {
  return null;
}

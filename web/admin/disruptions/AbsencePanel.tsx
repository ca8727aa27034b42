import type { JSX } from "preact";

interface Props {
  resource: string;
  date: string;
  zone: string;
  onClose: () => void;
}

/** Finds cover for the bookings of someone who is away. */
export function AbsencePanel(_props: Props): JSX.Element | null {
  return null;
}

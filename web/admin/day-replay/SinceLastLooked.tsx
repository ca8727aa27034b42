export interface SinceLastLookedProps {
  zone: string;
  /** `startsAtMs` is where the change left the booking, so that the diary can turn to that day. */
  onOpen: (reference: string, startsAtMs: number) => void;
  onClose: () => void;
}

export function SinceLastLooked(_: SinceLastLookedProps): null {
  return null;
}

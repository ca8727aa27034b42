import type { Slot } from "../../../domain/day-replay/stays.ts";

export interface SlotHistoryProps extends Slot {
  zone: string;
  /** `startsAtMs` is where the booking lies now. */
  onOpen: (reference: string, startsAtMs: number) => void;
  onClose: () => void;
}

export function SlotHistory(_: SlotHistoryProps): null {
  return null;
}

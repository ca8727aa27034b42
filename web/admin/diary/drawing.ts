import type { Block, CalendarView } from "../../../domain/diary/routes.ts";
import type { Opened } from "./address.ts";
import type { DiaryAddress } from "./useDiaryAddress.ts";
import type { Visits } from "./visits.ts";

/** What every drawing of the diary is given. */
export interface Drawing extends Pick<DiaryAddress, "opened" | "open" | "hrefOf"> {
  calendar: CalendarView;
  visits: Visits;
  zone: string;
  /** The present, or the instant of the past that is shown. */
  nowMs: number;
  /** The day is shown as it once stood, and cannot be changed. */
  isPast: boolean;
  /** The references of the bookings that changed at that instant. */
  changed: readonly string[];
}

export function openingOf({ guest, service, staff, fromMs, toMs }: Block): Opened {
  return guest ? { kind: "booking", reference: guest.reference } : { kind: "class", service, staff, fromMs, toMs };
}

export function isOpened(block: Block, opened: Opened | undefined): boolean {
  if (opened?.kind === "booking") return block.references.includes(opened.reference);
  if (opened?.kind !== "class" || block.guest) return false;
  const { service, staff, fromMs, toMs } = opened;
  return block.service === service && block.staff === staff && block.fromMs === fromMs && block.toMs === toMs;
}

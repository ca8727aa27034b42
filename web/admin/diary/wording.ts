import type { Block, CalendarView, Lane, LaneDay } from "../../../domain/diary/routes.ts";
import { formatDay } from "../../language/format.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { percentBooked } from "./layout.ts";
import { diary as text } from "./strings.ts";

/** A visit counts once. */
export const countBookings = (blocks: readonly Block[]): number =>
  [...new Map(blocks.map((block) => [block.guest?.visit?.id ?? block.key, block.bookings])).values()].reduce(
    (sum, count) => sum + count,
    0,
  );

export function closureLabel(lane: Lane, closure: LaneDay["closures"][number], { services }: CalendarView): string {
  const calledOff = closure.isSession && services.find(({ slug }) => slug === closure.service);
  if (calledOff) return text.because(text.calledOff, calledOff.name);
  const word = lane.kind === "staff" ? text.timeOff : text.closed;
  return closure.reason ? text.because(word, closure.reason) : word;
}

export function occupancyLabel(lane: Lane, day: LaneDay): string {
  const percent = percentBooked(day);
  if (percent !== null) return text.booked(percent);
  return lane.kind === "staff" ? text.away : text.closed;
}

export const dayTitle = (date: string): string =>
  text.dayTitle(formatDay(date, { weekday: "short" }), Number(date.slice(8)));

export function blockTitle(block: Block): string {
  if (block.guest) return nameOf(block.guest);
  return block.isClass ? block.serviceName : text.bookings(block.bookings);
}

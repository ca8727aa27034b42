import type { Block, Lane, LaneDay } from "../../../domain/diary/routes.ts";
import { common } from "../../language/strings.ts";
import { admin } from "../../staff/strings.ts";
import { percentBooked } from "./layout.ts";
import { calendar as text } from "./strings.ts";

export const countBookings = (blocks: readonly Block[]): number =>
  [...new Map(blocks.map((block) => [block.key, block.bookings])).values()].reduce((sum, count) => sum + count, 0);

export const closedWord = (lane: Lane): string => (lane.kind === "staff" ? text.away : text.closed);

export function closureLabel(lane: Lane, reason: string | null): string {
  const word = lane.kind === "staff" ? text.timeOff : text.closed;
  return reason ? `${word}: ${reason}` : word;
}

export function occupancyLabel(lane: Lane, day: LaneDay): string {
  const percent = percentBooked(day);
  return percent === null ? closedWord(lane) : text.booked(percent);
}

export function blockTitle(block: Block): string {
  if (block.guest) return block.guest.name ?? admin.nameless;
  return block.isClass ? text.seats(block.seats, block.capacity) : text.bookings(block.bookings);
}

export function blockStatus({ guest, unconfirmed }: Block): string {
  if (guest) return common.statuses[guest.status];
  return unconfirmed > 0 ? text.unconfirmed(unconfirmed) : common.statuses.confirmed;
}

/** What the block's own lane does not say already. */
export function blockContext(block: Block, lane?: Lane): string {
  const names = [block.serviceName, ...block.resourceNames].filter((name) => name !== lane?.name);
  return [...names, ...(block.guest && block.seats > 1 ? [common.people(block.seats)] : [])].join(" · ");
}

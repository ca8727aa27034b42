import { dayOfDate } from "../../../../domain/core/time/days.ts";
import { addOnsParameterOf } from "../../../../domain/schedule/own-terms.ts";
import { type Result, success } from "../../../api/result.ts";
import { dateIn } from "../../../language/format.ts";
import { loadFreeDays, loadSlots, type Offered, type SlotQuery } from "../../../ui/schedule/availability.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { timedAddOnsAt } from "./lineup.ts";
import type { Order } from "./order.ts";

const OFFERED_TIMES = 6;
const DAYS_EACH_WAY = 45;
const DAYS_READ = 4;

const nearestTo = <Item>(target: number, count: number, items: Item[], place: (item: Item) => number): Item[] =>
  items.toSorted((a, b) => Math.abs(place(a) - target) - Math.abs(place(b) - target)).slice(0, count);

function queryOf({ service, lineup, slot, parts }: Order): SlotQuery {
  const { timezone, attendees, staff } = slot;
  // The usual one is left to the server, which knows each person's own.
  const durationMinutes = slot.durationMinutes === service.duration.default ? undefined : slot.durationMinutes;
  const later = parts.slice(1).map((part, index) => ({
    service: part.service.slug,
    staff: part.chosenStaff,
    addOns: timedAddOnsAt(lineup, index + 1),
  }));
  const addOns = addOnsParameterOf(timedAddOnsAt(lineup, 0));
  return { service: service.slug, timezone, attendees, staff, durationMinutes, addOns, later };
}

const dayOf = ({ slot }: Order): number => dayOfDate(dateIn(slot.startsAt, slot.timezone));

/** The same wishes at a time on offer, with its own end, people and rates. */
export const slotAt = ({ slot }: Order, { startsAt, endsAt, amountMinor, parts }: Offered): PickedSlot => ({
  ...slot,
  startsAt,
  endsAt,
  amountMinor,
  parts,
});

/** The chosen time as it is offered now, if it is. */
export async function loadAgain(order: Order): Promise<PickedSlot | undefined> {
  const result = await loadSlots({ ...queryOf(order), includeFull: order.isWaiting || undefined }, dayOf(order));
  const offered = result.ok ? result.data.find(({ startsAt }) => startsAt === order.slot.startsAt) : undefined;
  return offered && slotAt(order, offered);
}

/** The free times closest to one that was lost, earlier or later, in order of time. */
export async function loadNearest(order: Order, signal: AbortSignal): Promise<Result<Offered[]>> {
  const query = queryOf(order);
  const lostDay = dayOf(order);
  const freeDays = await loadFreeDays(query, lostDay - DAYS_EACH_WAY, lostDay + DAYS_EACH_WAY, signal);
  if (!freeDays.ok) return freeDays;

  // The month view may lag, so the lost day is read whatever it says.
  const days = nearestTo(lostDay, DAYS_READ, [...new Set([lostDay, ...freeDays.data])], (day) => day);
  const answers = await Promise.all(days.map((day) => loadSlots(query, day, signal)));
  const failure = answers.find((answer) => !answer.ok);
  if (failure) return failure;

  const startMs = (slot: { startsAt: string }): number => Date.parse(slot.startsAt);
  const free = answers.flatMap((answer) => (answer.ok ? answer.data : []));
  return success(nearestTo(startMs(order.slot), OFFERED_TIMES, free, startMs).sort((a, b) => startMs(a) - startMs(b)));
}

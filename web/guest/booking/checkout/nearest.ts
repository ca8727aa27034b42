import { dayOfDate } from "../../../../domain/core/time/days.ts";
import type { SlotView } from "../../../../domain/schedule/routes.ts";
import { type Result, success } from "../../../api/result.ts";
import { dateIn } from "../../../language/format.ts";
import { loadFreeDays, loadSlots } from "../../../ui/schedule/availability.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";

const OFFERED_TIMES = 6;
const DAYS_EACH_WAY = 45;
const DAYS_READ = 4;

const nearestTo = <Item>(target: number, count: number, items: Item[], place: (item: Item) => number): Item[] =>
  items.toSorted((a, b) => Math.abs(place(a) - target) - Math.abs(place(b) - target)).slice(0, count);

/** The free times closest to one that was lost, earlier or later, in order of time. */
export async function loadNearest(service: string, lost: PickedSlot, signal: AbortSignal): Promise<Result<SlotView[]>> {
  const { timezone, durationMinutes, attendees, staff } = lost;
  const query = { service, timezone, durationMinutes, attendees, staff };
  const lostDay = dayOfDate(dateIn(lost.startsAt, timezone));
  const freeDays = await loadFreeDays(query, lostDay - DAYS_EACH_WAY, lostDay + DAYS_EACH_WAY, signal);
  if (!freeDays.ok) return freeDays;

  // The month view may lag, so the lost day is read whatever it says.
  const days = nearestTo(lostDay, DAYS_READ, [...new Set([lostDay, ...freeDays.data])], (day) => day);
  const answers = await Promise.all(days.map((day) => loadSlots(query, day, signal)));
  const failure = answers.find((answer) => !answer.ok);
  if (failure) return failure;

  const startMs = (slot: { startsAt: string }): number => Date.parse(slot.startsAt);
  const free = answers.flatMap((answer) => (answer.ok ? answer.data : []));
  return success(nearestTo(startMs(lost), OFFERED_TIMES, free, startMs).sort((a, b) => startMs(a) - startMs(b)));
}

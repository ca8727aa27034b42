import type { Span } from "../../../domain/core/time/days.ts";
import type { CalendarView, Lane, LaneDay } from "../../../domain/diary/routes.ts";
import { frameOf, visibleHours } from "./layout.ts";

/** A lane on a day. */
export interface Column {
  key: string;
  lane: Lane;
  day: LaneDay;
  /** The time that is drawn of it. */
  frame: Span;
}

export const columnKey = (laneKey: string, date: string): string => `${laneKey} ${date}`;

export const isWeek = ({ dates }: CalendarView): boolean => dates.length > 1;

/** A week is always one lane's. */
export function shownLanes(calendar: CalendarView, laneKey: string): Lane[] {
  const { lanes } = calendar;
  const chosen = lanes.filter(({ key }) => key === laneKey);
  if (chosen.length > 0) return chosen;
  return isWeek(calendar) ? lanes.slice(0, 1) : lanes;
}

/** Whose time a lane shows, as other features name it. */
export function ownerOf(laneKey: string): { staff?: string; service?: string; resource?: string } {
  const [kind, slug = ""] = laneKey.split(".");
  return { [kind === "staff" || kind === "service" ? kind : "resource"]: slug };
}

export function columnsOf(lanes: readonly Lane[], zone: string): Column[] {
  const hours = visibleHours(
    lanes.flatMap(({ days }) => days),
    zone,
  );
  return lanes.flatMap((lane) =>
    lane.days.map((day) => ({ key: columnKey(lane.key, day.date), lane, day, frame: frameOf(day.date, zone, hours) })),
  );
}

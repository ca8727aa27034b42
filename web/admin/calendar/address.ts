import type { CalendarQuery, Lane } from "../../../domain/api/calendar.ts";

export interface Position extends CalendarQuery {
  /** The lane whose week is drawn. */
  lane?: string;
}

export function readPosition(query: URLSearchParams): Position {
  return {
    view: query.get("view") === "week" ? "week" : "day",
    by: query.get("by") === "resource" ? "resource" : "service",
    date: query.get("date") || undefined,
    timezone: query.get("timezone") || undefined,
    lane: query.get("lane") || undefined,
  };
}

const queryOf = (values: object): URLSearchParams =>
  new URLSearchParams(Object.entries(values).filter(([, value]) => value));

export const calendarAddress = (position: Position): string => `/admin/calendar?${queryOf(position)}`;

export const newBookingAddress = ({ service, kind, slug }: Lane, date: string): string =>
  `/admin/new?${queryOf({ service, date, staff: kind === "staff" && slug })}`;

import type { CalendarQuery, Lane } from "../../../domain/diary/routes.ts";
import { addressOf } from "../desk/address.ts";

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

export const calendarAddress = (position: Position): string => addressOf("/admin/calendar", position);

export const newBookingAddress = ({ service, kind, slug }: Lane, date: string): string =>
  addressOf("/admin/new", { service, date, staff: kind === "staff" ? slug : undefined });

// What the Worker sends with a booking page, so that the page need not ask for it. Free of libraries.
import type { ServiceView } from "../catalog/schemas.ts";
import type { Locale } from "../core/locale.ts";
import type { Span } from "../core/time/days.ts";
import { monthEnd, monthStart } from "../core/time/months.ts";
import type { SlotView } from "../schedule/routes.ts";

/** The first answers about one service or visit, for its usual length and its smallest party. */
export interface Opening {
  /** A visit's services, in order. */
  services: string[];
  staff?: string;
  /** Every time in `span`. They are instants, so a page in any zone finds its own day among them. */
  slots: SlotView[];
  span: Span;
  /** The start of the first time to show. Absent where a link named the day. */
  firstAt?: string;
  /** Of use only to a page in `zone`, which is the server's guess. */
  calendar: { zone: string; range: [number, number]; freeDays: number[]; openDays?: number[] };
}

export interface FirstScreen {
  locale: Locale;
  services: ServiceView[];
  opening?: Opening;
}

export const FIRST_SCREEN_ID = "first-screen";

/** Most services are free soon. Where full times can be waited for, a free day this near is preferred to them. */
export const SOON_DAYS = 14;

/** The first and last day that a calendar can show around `day`: its month, and a week that runs over either end. */
export const calendarRange = (today: number, day: number): [number, number] => [
  Math.max(today, monthStart(day) - 6),
  monthEnd(day) + 6,
];

/** A service that is only given in person lists its times by the venue's clock. */
export const isOnlyAtVenue = ({ modes }: Pick<ServiceView, "modes">): boolean => String(modes) === "in_person";

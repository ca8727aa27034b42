import { isUsedBy } from "../../../../domain/catalog/edits.ts";
import type { ResourceChange } from "../../../../domain/catalog/resource.ts";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { dayOfDate, weekdayOf } from "../../../../domain/core/time/days.ts";
import { dateIn } from "../../../language/format.ts";
import { type Setup, usualHours, usualZone } from "../parts/setup.ts";
import type { Hours, Times } from "../parts/week.ts";

export const KINDS = ["staff", "room", "equipment"] as const;

/** The form as typed. Hours are kept while "always" or a day off is chosen, so that switching back loses nothing. */
export interface Draft extends Pick<SavedResource, "slug" | "name" | "kind" | "timezone" | "capacity"> {
  /** Empty: none. */
  meetingUrl: string;
  available: "always" | "weekly";
  hours: Hours[];
  /** From today on. */
  shifts: Shift[];
  /** Not shown, and sent back as they came: reports read them. */
  pastOverrides: SavedResource["overrides"];
  /** The services that were ticked or cleared here. The others are left to whoever edits them. */
  joins: string[];
  leaves: string[];
}

export interface Shift {
  date: string;
  isOff: boolean;
  windows: Times[];
  /** Whether saving opens the services that are closed for some of it. */
  opensServices?: boolean;
}

export interface FieldsProps {
  draft: Draft;
  change: (part: Partial<Draft>) => void;
  setup: Setup;
  isSaved: boolean;
}

export interface ShiftProps extends FieldsProps {
  shift: Shift;
  path: string;
  onChange: (part: Partial<Shift>) => void;
}

/** The weekly hours that start on a date; null without any, or while the date is still being typed. */
export function usualOn({ available, hours }: Draft, date: string): Times[] | null {
  if (available === "always" || !date) return null;
  return hours
    .filter(({ weekdays }) => weekdays.includes(weekdayOf(dayOfDate(date))))
    .map(({ start, end }) => ({ start, end }));
}

export function newShift(draft: Draft, date = ""): Shift {
  const { start = "09:00", end = "17:00" } = draft.hours[0] ?? {};
  const usual = usualOn(draft, date);
  return { date, isOff: false, windows: usual?.length ? usual : [{ start, end }] };
}

export const newDraft = (setup: Setup): Draft => ({
  slug: "",
  name: "",
  kind: "staff",
  timezone: usualZone(setup),
  capacity: 1,
  meetingUrl: "",
  available: setup.business.hours ? "weekly" : "always",
  hours: usualHours(setup),
  shifts: [],
  pastOverrides: [],
  joins: [],
  leaves: [],
});

export function draftOf({ version: _, hours, overrides, ...plain }: SavedResource, setup: Setup): Draft {
  const today = dateIn(Date.now(), plain.timezone);
  const sorted = overrides.toSorted((a, b) => a.date.localeCompare(b.date));
  const draft: Draft = {
    ...newDraft(setup),
    ...plain,
    meetingUrl: plain.meetingUrl ?? "",
    available: hours ? "weekly" : "always",
    hours: hours ?? usualHours(setup),
  };
  const shifts = sorted
    .filter(({ date }) => date >= today)
    .map(({ date, windows }) =>
      windows.length > 0 ? { date, isOff: false, windows } : { ...newShift(draft, date), isOff: true },
    );
  return { ...draft, shifts, pastOverrides: sorted.filter(({ date }) => date < today) };
}

export function settingsOf({
  slug: _,
  available,
  hours,
  shifts,
  pastOverrides,
  meetingUrl,
  ...plain
}: Draft): ResourceChange {
  // Those in the form come first, so that a problem's index is its row's. At the limit, the oldest give way.
  const past = pastOverrides.filter(({ date }) => shifts.every((shift) => shift.date !== date)).reverse();
  return {
    ...plain,
    ...(plain.kind === "staff" && meetingUrl.trim() ? { meetingUrl } : { clearsMeetingUrl: true }),
    hours: available === "weekly" ? hours : null,
    overrides: [
      ...shifts.map(({ date, isOff, windows }) => ({ date, windows: isOff ? [] : windows })),
      ...past.slice(0, Math.max(0, LIMITS.overrides - shifts.length)),
    ],
    opens: shifts.flatMap(({ date, isOff, opensServices }) => (opensServices && !isOff && date ? date : [])),
  };
}

/** As the form has it. One that is not saved yet is in no service, whatever its short name. */
export const takesPart = ({ slug, joins, leaves }: Draft, service: SavedService, isSaved: boolean): boolean =>
  joins.includes(service.slug) || (isSaved && isUsedBy(service, slug) && !leaves.includes(service.slug));

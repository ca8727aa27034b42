import { DAY_MS, dateOfDay, dayOfDate, MINUTE_MS } from "../../../domain/core/time/days.ts";
import type { ChangeView, StandingView } from "../../../domain/day-replay/routes.ts";
import { BEFORE_TIME, dateIn, formatDuration, formatInstant, formatTime } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { common } from "../../language/strings.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { type Kind, kindOf } from "../desk/replay/kinds.ts";
import { actorOf } from "../desk/replay/wording.ts";
import { replayText } from "./strings.ts";

/** A change in words. */
export interface Told extends Kind {
  name: string;
  detail: string;
  actor: string;
  moment: string;
}

/** What the reader already knows: the zone, and the date on the screen, if there is one. */
export interface Setting {
  zone: string;
  date?: string;
}

const DAY_AND_MONTH = { weekday: "short", day: "numeric", month: "short" } as const;

/** A line may not break between a time and its AM or PM. */
const clockOf = (at: string | number, zone: string): string => formatTime(at, zone).replace(/\s/g, "\u00a0");

/** The year is named once it could be mistaken. */
function formatDayAndTime(at: string | number, zone: string): string {
  const isFar = Math.abs(new Date(at).getTime() - Date.now()) > 180 * DAY_MS;
  const day = formatInstant(at, zone, isFar ? { ...DAY_AND_MONTH, year: "numeric" } : DAY_AND_MONTH);
  return `${day}${BEFORE_TIME}${clockOf(at, zone)}`;
}

export function formatRecent(at: string | number, zone: string): string {
  const [date, today] = [dateIn(at, zone), dateIn(Date.now(), zone)];
  if (date === today) return replayText.today(clockOf(at, zone));
  if (date === dateOfDay(dayOfDate(today) - 1)) return replayText.yesterday(clockOf(at, zone));
  return formatDayAndTime(at, zone);
}

const startOf = ({ startsAt }: StandingView, { zone, date }: Setting): string =>
  dateIn(startsAt, zone) === date ? clockOf(startsAt, zone) : formatRecent(startsAt, zone);

const listed = (parts: unknown[]): string => parts.filter(Boolean).join("\u00a0· ");

export const placeOf = (booking: StandingView, setting: Setting): string =>
  listed([startOf(booking, setting), booking.serviceName, booking.staffName && replayText.with(booking.staffName)]);

const lengthOf = ({ startsAt, endsAt }: StandingView): string =>
  formatDuration((Date.parse(endsAt) - Date.parse(startsAt)) / MINUTE_MS);

const FACTS: ((booking: StandingView) => string)[] = [
  ({ serviceName }) => serviceName,
  ({ staffName }) => staffName ?? replayText.nobody,
  lengthOf,
  ({ resourceNames }) => resourceNames.join(", ") || common.notGiven,
  ({ attendees }) => common.people(attendees),
  nameOf,
];

function detailOf({ before, after, money }: ChangeView, setting: Setting): string {
  const amount = money && formatMoney(money.amountMinor, money.currency);
  if (!before) return placeOf(after, setting);
  const differences = FACTS.filter((fact) => fact(before) !== fact(after)).map((fact) =>
    replayText.becomes(fact(before), fact(after)),
  );
  if (before.startsAt === after.startsAt)
    return listed([amount, ...differences, differences.length > 0 ? startOf(after, setting) : placeOf(after, setting)]);
  // A move within a day names that day once.
  const known = setting.date ?? dateIn(before.startsAt, setting.zone);
  const move = replayText.becomes(startOf(before, setting), startOf(after, { ...setting, date: known }));
  return listed([move, ...differences, amount]);
}

/** One command may make several events. These name it, whatever came with them. */
const LEADING = ["cancelled", "expired", "reinstated", "rescheduled", "paid", "payment_voided"] as const;

export function kindOfChange({ types, before, after, isUndo }: ChangeView): Kind {
  const type = LEADING.find((each) => types.includes(each)) ?? types[0] ?? "created";
  if (before || after.stage === "line") return kindOf({ type, isUndo }, before ?? undefined, after);
  const { look } = kindOf({ type: "created" }, undefined, after);
  return {
    look,
    title: after.status === "pending" || after.status === "held" ? replayText.requested : replayText.booked,
  };
}

export const tell = (change: ChangeView, setting: Setting): Told => ({
  ...kindOfChange(change),
  name: nameOf(change.after),
  detail: detailOf(change, setting),
  actor: actorOf(change),
  moment: formatRecent(change.at, setting.zone),
});

export const keyOf = ({ at, reference }: ChangeView): string => `${at} ${reference}`;

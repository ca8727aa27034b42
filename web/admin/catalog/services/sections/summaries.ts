// Each folded section in a few phrases, what matters most first, since the line may be cut short.
import { dateIn, formatDay, formatDuration, zoneCity } from "../../../../language/format.ts";
import { common } from "../../../../language/strings.ts";
import {
  formatClock,
  formatLengths,
  formatNotice,
  formatParties,
  formatRule,
  formatTerms,
} from "../../parts/wording.ts";
import { availability } from "../../strings.ts";
import { formatSeconds } from "../describe.ts";
import type { Draft } from "../draft.ts";
import { services } from "../strings.ts";

const text = services.summaries;

export type Phrase = string | false | null | undefined;

export function hours(draft: Draft): Phrase[] {
  const [first, ...others] = draft.rules;
  if (!first) return [availability.closed];
  return [
    ...draft.rules.map(formatRule),
    others.length === 0 && draft.duration.default > 0 && formatTerms(first, draft),
  ];
}

export const dates = ({ overrides, timezone }: Draft): Phrase[] =>
  overrides
    .map(({ date }) => date)
    .filter((date) => date >= dateIn(Date.now(), timezone))
    .sort()
    .map((date) => formatDay(date, { day: "numeric", month: "short" }));

export const appointment = ({ capacityUnit, attendees, duration, modes }: Draft): Phrase[] => [
  text.units[capacityUnit],
  formatParties(attendees),
  duration.min !== duration.max && formatLengths(duration),
  ...modes.map((mode) => common.modes[mode]),
];

export const limits = (draft: Draft): Phrase[] => [
  draft.requiresConfirmation ? text.byStaff : text.atOnce,
  draft.leadMinutes > 0 && availability.leadOf(formatNotice(draft.leadMinutes)),
  draft.horizonDays !== null && text.horizon(draft.horizonDays),
  draft.sameDayCutoff && text.sameDay(formatClock(draft.sameDayCutoff)),
  draft.changeCutoffMinutes > 0 && text.changes(formatNotice(draft.changeCutoffMinutes)),
];

export const price = ({ currency, addOns, cancellationFees }: Draft): Phrase[] => [
  currency,
  ...addOns.map(({ name }) => name),
  ...cancellationFees.map(({ withinHours, percent }) =>
    services.fees.tier(formatDuration(Math.round(withinHours * 60)), percent),
  ),
  addOns.length + cancellationFees.length === 0 && text.noExtras,
];

export const questions = (draft: Draft): Phrase[] => draft.questions.map(({ label }) => label);

export const reminders = ({ reminderMinutes }: Draft): Phrase[] =>
  reminderMinutes.map((minutes) => text.before(formatNotice(minutes)));

export const holds = ({ waitlist, holdSeconds }: Draft): Phrase[] => [
  waitlist ? text.waitlist : text.noWaitlist,
  text.held(formatSeconds(holdSeconds)),
];

export const fairUse = ({ customerLimit: limit, verifiesEmail }: Draft): Phrase[] => [
  limit ? `${text.most(limit.bookings)} · ${services.fairUse.periods[limit.per]}` : text.noLimit,
  verifiesEmail && text.verified,
];

export const attendance = ({ offersSeries, checkInGraceMinutes }: Draft): Phrase[] => [
  offersSeries ? text.series : text.noSeries,
  checkInGraceMinutes !== null && text.checkIn,
];

export const listing = ({ active, timezone }: Draft): Phrase[] => [
  active ? text.online : text.deskOnly,
  zoneCity(timezone),
];

// Each folded section in a few phrases, what matters most first, since the line may be cut short.

import { isAtVenue } from "../../../../../domain/catalog/vocabulary.ts";
import { dateIn, formatDuration, zoneCity } from "../../../../language/format.ts";
import { common } from "../../../../language/strings.ts";
import { languageName } from "../../../editing/languages.ts";
import {
  formatClock,
  formatLengths,
  formatNotice,
  formatParties,
  formatRule,
  formatTerms,
} from "../../parts/wording.ts";
import { availability } from "../../strings.ts";
import { formatOwnTerms, formatPause, formatSeconds } from "../describe.ts";
import { oneLine } from "../describe-where.ts";
import type { Draft } from "../draft.ts";
import { services } from "../strings.ts";
import { isOutdated, languagesOf, textsOf } from "../texts.ts";
import { lacksLink, lacksNumber } from "../whereabouts.ts";
import type { Surroundings } from "./section.ts";

const text = services.summaries;

export type Phrase = string | false | null | undefined;

export function hours(draft: Draft): Phrase[] {
  const [first, ...others] = draft.rules;
  const today = dateIn(Date.now(), draft.timezone);
  const dates = draft.overrides.filter(({ date }) => date >= today).length;
  return [
    ...(first ? draft.rules.map(formatRule) : [availability.closed]),
    dates > 0 && text.dates(dates),
    first && others.length === 0 && draft.duration.default > 0 && formatTerms(first, draft),
  ];
}

export function where(draft: Draft, { setup }: Surroundings): Phrase[] {
  const { modes, location } = draft;
  const address = (location ?? setup.contact.location)?.address;
  return [
    lacksLink(draft, setup) && text.noLink,
    lacksNumber(draft, setup) && text.noNumber,
    ...modes.map((mode) => common.modes[mode]),
    isAtVenue(null, modes) && (address ? oneLine(address) : text.noAddress),
  ];
}

export const appointment = ({ capacityUnit, attendees, duration }: Draft): Phrase[] => [
  text.units[capacityUnit],
  formatParties(attendees),
  duration.min !== duration.max && formatLengths(duration),
];

export const timing = (draft: Draft, { setup }: Surroundings): Phrase[] => [
  draft.pause && formatPause(draft.pause),
  ...formatOwnTerms(draft, setup.resources),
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

export const guestForm = ({ requiresPhone, nameReading, foldsReview, questions }: Draft): Phrase[] => [
  requiresPhone && text.phone,
  nameReading && text.reading,
  foldsReview && text.folded,
  ...questions.map(({ label }) => label),
  !(requiresPhone || nameReading || foldsReview) && questions.length === 0 && text.noQuestions,
];

export const reminders = ({ reminderMinutes, offersSeries, checkInGraceMinutes }: Draft): Phrase[] => [
  ...reminderMinutes.map((minutes) => text.before(formatNotice(minutes))),
  reminderMinutes.length === 0 && text.noReminders,
  offersSeries ? text.series : text.noSeries,
  checkInGraceMinutes !== null && text.checkIn,
];

export const holds = ({ waitlist, holdSeconds }: Draft): Phrase[] => [
  waitlist ? text.waitlist : text.noWaitlist,
  text.held(formatSeconds(holdSeconds)),
];

export const fairUse = ({ customerLimit: limit, verifiesEmail }: Draft): Phrase[] => [
  limit ? `${text.most(limit.bookings)} · ${services.fairUse.periods[limit.per]}` : text.noLimit,
  verifiesEmail && text.verified,
];

export function translations(draft: Draft, { saved }: Surroundings): Phrase[] {
  const all = textsOf(draft);
  const written = all.filter(({ original }) => original.trim());
  const before = saved ? textsOf(saved) : [];
  return languagesOf(all).flatMap((locale) => {
    const outdated = all.filter((each) => isOutdated(each, before, locale)).length;
    const done = written.filter((each) => each.translationIn(locale).trim()).length;
    return [text.translated(languageName(locale), done, written.length), outdated > 0 && text.outdated(outdated)];
  });
}

export const listing = ({ category, active, timezone }: Draft): Phrase[] => [
  category?.trim(),
  active ? text.online : text.deskOnly,
  zoneCity(timezone),
];

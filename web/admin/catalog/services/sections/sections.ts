import type { FunctionComponent } from "preact";
import { type ServiceSettings, serviceSettings } from "../../../../../domain/catalog/service.ts";
import { tidy } from "../../../../../domain/core/routes/parse.ts";
import type { Draft } from "../draft.ts";
import { services as text } from "../strings.ts";
import { Appointment } from "./Appointment.tsx";
import { FairUse } from "./FairUse.tsx";
import { GuestForm } from "./GuestForm.tsx";
import { Holds } from "./Holds.tsx";
import { HoursAndDates, RemindersAndAttendance } from "./joined.tsx";
import { Languages } from "./Languages.tsx";
import { Limits } from "./Limits.tsx";
import { Listing } from "./Listing.tsx";
import { Price } from "./Price.tsx";
import type { SectionProps, Surroundings } from "./section.ts";
import * as summaries from "./summaries.ts";
import { Timing } from "./Timing.tsx";
import { Where } from "./Where.tsx";

export interface FoldedSection {
  title: string;
  Fields: FunctionComponent<SectionProps>;
  summarize: (draft: Draft, around: Surroundings) => summaries.Phrase[];
  /** The settings that must be valid before they can be put in words. */
  reads: (keyof ServiceSettings)[];
}

/** The editor below its basics. A new setting takes a field in one of these, and a line in `describeService`. */
export const SECTIONS: FoldedSection[] = [
  { title: text.hours.title, Fields: HoursAndDates, summarize: summaries.hours, reads: ["rules", "overrides"] },
  { title: text.where.title, Fields: Where, summarize: summaries.where, reads: ["location", "meetingUrl", "call"] },
  {
    title: text.appointment.title,
    Fields: Appointment,
    summarize: summaries.appointment,
    reads: ["duration", "attendees"],
  },
  { title: text.pause.title, Fields: Timing, summarize: summaries.timing, reads: ["pause", "staffTerms"] },
  {
    title: text.limits.title,
    Fields: Limits,
    summarize: summaries.limits,
    reads: ["leadMinutes", "sameDayCutoff", "horizonDays", "changeCutoffMinutes"],
  },
  { title: text.price.details, Fields: Price, summarize: summaries.price, reads: ["addOns", "cancellationFees"] },
  { title: text.guestForm.title, Fields: GuestForm, summarize: summaries.guestForm, reads: ["questions"] },
  {
    title: text.reminders.section,
    Fields: RemindersAndAttendance,
    summarize: summaries.reminders,
    reads: ["reminderMinutes", "checkInGraceMinutes"],
  },
  { title: text.holds.title, Fields: Holds, summarize: summaries.holds, reads: ["holdSeconds", "offerSeconds"] },
  {
    title: text.fairUse.title,
    Fields: FairUse,
    summarize: summaries.fairUse,
    reads: ["customerLimit", "verifySeconds"],
  },
  { title: text.translations.title, Fields: Languages, summarize: summaries.translations, reads: [] },
  { title: text.basics.listing, Fields: Listing, summarize: summaries.listing, reads: [] },
];

/** `draft` is as it would be saved. */
export function summaryOf({ summarize, reads }: FoldedSection, draft: Draft, around: Surroundings): string {
  const isValid = reads.every((key) => serviceSettings.shape[key].safeParse(tidy(draft[key])).success);
  if (!isValid) return text.summaries.unfinished;
  return summarize(draft, around).filter(Boolean).join(" · ") || text.summaries.none;
}

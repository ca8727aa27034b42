import type { FunctionComponent } from "preact";
import { type ServiceSettings, serviceSettings } from "../../../../../domain/catalog/service.ts";
import { tidy } from "../../../../../domain/core/routes/parse.ts";
import { availability } from "../../strings.ts";
import type { Draft } from "../draft.ts";
import { services as text } from "../strings.ts";
import { Appointment } from "./Appointment.tsx";
import { Attendance } from "./Attendance.tsx";
import { FairUse } from "./FairUse.tsx";
import { Holds } from "./Holds.tsx";
import { Hours, SpecialDates } from "./Hours.tsx";
import { Limits } from "./Limits.tsx";
import { Listing } from "./Listing.tsx";
import { Price } from "./Price.tsx";
import { Questions } from "./Questions.tsx";
import { Reminders } from "./Reminders.tsx";
import type { SectionProps } from "./section.ts";
import * as summaries from "./summaries.ts";

export interface FoldedSection {
  title: string;
  Fields: FunctionComponent<SectionProps>;
  summarize: (draft: Draft) => summaries.Phrase[];
  /** The settings that must be valid before they can be put in words. */
  reads: (keyof ServiceSettings)[];
}

/** The editor below its basics. A new setting takes a field in one of these, and a line in `describeService`. */
export const SECTIONS: FoldedSection[] = [
  { title: availability.week, Fields: Hours, summarize: summaries.hours, reads: ["rules"] },
  { title: text.dates.title, Fields: SpecialDates, summarize: summaries.dates, reads: ["overrides"] },
  {
    title: text.appointment.title,
    Fields: Appointment,
    summarize: summaries.appointment,
    reads: ["duration", "attendees"],
  },
  {
    title: text.limits.title,
    Fields: Limits,
    summarize: summaries.limits,
    reads: ["leadMinutes", "sameDayCutoff", "horizonDays", "changeCutoffMinutes"],
  },
  { title: text.price.details, Fields: Price, summarize: summaries.price, reads: ["addOns", "cancellationFees"] },
  { title: text.questions.title, Fields: Questions, summarize: summaries.questions, reads: ["questions"] },
  { title: text.reminders.title, Fields: Reminders, summarize: summaries.reminders, reads: ["reminderMinutes"] },
  { title: text.holds.title, Fields: Holds, summarize: summaries.holds, reads: ["holdSeconds", "offerSeconds"] },
  {
    title: text.fairUse.title,
    Fields: FairUse,
    summarize: summaries.fairUse,
    reads: ["customerLimit", "verifySeconds"],
  },
  { title: text.attendance.title, Fields: Attendance, summarize: summaries.attendance, reads: ["checkInGraceMinutes"] },
  { title: text.basics.listing, Fields: Listing, summarize: summaries.listing, reads: [] },
];

export function summaryOf({ summarize, reads }: FoldedSection, draft: Draft): string {
  const isValid = reads.every((key) => serviceSettings.shape[key].safeParse(tidy(draft[key])).success);
  if (!isValid) return text.summaries.unfinished;
  return summarize(draft).filter(Boolean).join(" · ") || text.summaries.none;
}

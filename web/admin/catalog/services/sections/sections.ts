import type { FunctionComponent } from "preact";
import { availability } from "../../strings.ts";
import { services as text } from "../strings.ts";
import { AddOns } from "./AddOns.tsx";
import { Appointment } from "./Appointment.tsx";
import { Attendance } from "./Attendance.tsx";
import { Basics } from "./Basics.tsx";
import { FairUse } from "./FairUse.tsx";
import { Fees } from "./Fees.tsx";
import { Holds } from "./Holds.tsx";
import { Hours, SpecialDates } from "./Hours.tsx";
import { Limits } from "./Limits.tsx";
import { Needs } from "./Needs.tsx";
import { Price } from "./Price.tsx";
import { Questions } from "./Questions.tsx";
import { Reminders } from "./Reminders.tsx";
import type { SectionProps } from "./section.ts";

/** The editor, top to bottom. A new setting takes a field in one of these, and a line in `describeService`. */
export const SECTIONS: { title: string; Fields: FunctionComponent<SectionProps> }[] = [
  { title: text.basics.title, Fields: Basics },
  { title: text.appointment.title, Fields: Appointment },
  { title: text.needs.title, Fields: Needs },
  { title: availability.week, Fields: Hours },
  { title: text.dates.title, Fields: SpecialDates },
  { title: text.limits.title, Fields: Limits },
  { title: text.holds.title, Fields: Holds },
  { title: text.fairUse.title, Fields: FairUse },
  { title: text.questions.title, Fields: Questions },
  { title: text.price.title, Fields: Price },
  { title: text.addOns.title, Fields: AddOns },
  { title: text.fees.title, Fields: Fees },
  { title: text.attendance.title, Fields: Attendance },
  { title: text.reminders.title, Fields: Reminders },
];

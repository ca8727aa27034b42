// The sections that are two short ones under one line.
import type { JSX } from "preact";
import { services as text } from "../strings.ts";
import { Attendance } from "./Attendance.tsx";
import { Hours, SpecialDates } from "./Hours.tsx";
import { Reminders } from "./Reminders.tsx";
import type { SectionProps } from "./section.ts";

export function HoursAndDates(props: SectionProps): JSX.Element {
  return (
    <>
      <Hours {...props} />
      <h3>{text.dates.title}</h3>
      <SpecialDates {...props} />
    </>
  );
}

export function RemindersAndAttendance(props: SectionProps): JSX.Element {
  return (
    <>
      <Reminders {...props} />
      <h3>{text.attendance.title}</h3>
      <Attendance {...props} />
    </>
  );
}

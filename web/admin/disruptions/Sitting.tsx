import type { JSX } from "preact";
import type { Outcome } from "../../../domain/disruptions/routes.ts";
import { dateIn, formatDateTime, formatTime } from "../../language/format.ts";
import { positionOf } from "../booking/parts/wording.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { disruptionText as text } from "./strings.ts";

/** An appointment, or the guests of a class. */
export type Sitting = [Outcome, ...Outcome[]];

export const subjectOf = ([{ session, booking }]: Sitting): string =>
  session === null ? nameOf(booking) : booking.serviceName;

/** Words a start, with its date only where the outcomes lie on more than one. */
export function clockFor(outcomes: Outcome[], zone: string): (outcome: Outcome) => string {
  const dates = new Set(outcomes.map(({ booking }) => dateIn(booking.startsAt, zone)));
  return ({ booking }) => (dates.size > 1 ? formatDateTime : formatTime)(booking.startsAt, zone);
}

export function SittingName({ sitting, time }: { sitting: Sitting; time: string }): JSX.Element {
  const [{ session, booking, isRequested, cover }] = sitting;
  return (
    <div>
      <strong>{subjectOf(sitting)}</strong>
      <p class="muted">
        {time} · {session === null ? booking.serviceName : text.session.guests(sitting.length)}
        {session === null && booking.visit && ` · ${positionOf(booking)}`}
      </p>
      {session === null && isRequested && booking.staff !== cover?.slug && (
        <p class="muted">{text.absence.requested(booking.staffName ?? "")}</p>
      )}
    </div>
  );
}

import type { JSX } from "preact";
import { dateIn, formatDayOfYear } from "../../language/format.ts";
import { mayActAs } from "../../staff/session.ts";
import { Link } from "../../ui/router.tsx";
import { EVERY_LANE } from "./address.ts";
import { type Column, isWeek } from "./columns.ts";
import type { Drawing } from "./drawing.ts";
import { Glyph } from "./Glyph.tsx";
import { percentBooked } from "./layout.ts";
import { diary as text } from "./strings.ts";
import { dayTitle, occupancyLabel } from "./wording.ts";
import "./ColumnHead.css";

/** Whichever of the lane and the day tells a column from its neighbours. */
export const titleOf = ({ lane, day }: Column, { calendar }: Drawing): string =>
  isWeek(calendar) ? dayTitle(day.date) : lane.name;

/** A name leads to that lane's week, and a date to everyone's day. */
export function ColumnHead({ column, drawing }: { column: Column; drawing: Drawing }): JSX.Element {
  const { lane, day } = column;
  const { date } = day;
  const today = dateIn(drawing.nowMs, drawing.zone);
  const inWeek = isWeek(drawing.calendar);
  const href = drawing.hrefOf(inWeek ? { view: "day", date, lane: EVERY_LANE } : { view: "week", lane: lane.key });
  const isAhead = !drawing.isPast && date >= today;
  const canBeAway = lane.kind === "staff" && isAhead && day.open.length + day.blocks.length > 0;
  return (
    <div class="diary-head" style={{ "--filled": `${Math.min(100, percentBooked(day) ?? 0)}%` }}>
      <h2>
        <Link href={href} aria-current={inWeek && date === today ? "date" : undefined}>
          {titleOf(column, drawing)}
        </Link>
      </h2>
      <p>{occupancyLabel(lane, day)}</p>
      {isAhead && lane.kind !== "service" && mayActAs("manager") && (
        <Link
          class="diary-shift"
          href={`/admin/resources/${lane.slug}?shift=${date}&from=diary`}
          title={text.shift}
          aria-label={text.shiftOf(lane.name, formatDayOfYear(date))}
        >
          <Glyph name="shift" />
        </Link>
      )}
      {canBeAway && (
        <button
          type="button"
          title={text.absence}
          aria-label={text.absenceOf(lane.name, formatDayOfYear(date))}
          onClick={() => drawing.open({ kind: "absence", resource: lane.slug, date })}
        >
          <Glyph name="away" />
          <span>{text.absence}</span>
        </button>
      )}
    </div>
  );
}

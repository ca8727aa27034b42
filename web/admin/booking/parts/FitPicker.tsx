import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { dateOfDay, dayOfDate, isoOf } from "../../../../domain/core/time/days.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { dateIn, formatDayOfYear, formatTime } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { findDayToOpen } from "../../../ui/schedule/availability.ts";
import { slots } from "../../../ui/schedule/strings.ts";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { isHalfTyped } from "../../desk/address.ts";
import { bookingText } from "../strings.ts";
import { type FitWish, useDayFits } from "./fits.ts";
import { startsWorthOffering } from "./starts.ts";
import "../../../ui/schedule/Times.css";
import "./FitPicker.css";

const text = bookingText.fits;
const SEARCHED_DAYS = 92;

export interface Place {
  startsAtMs: number;
  staff: string | undefined;
}

interface Props {
  service: ServiceView;
  wish: Omit<FitWish, "service">;
  zone: string;
  /** An instant of the day to open on. A day that has passed gives way to today. */
  opensAtMs: number;
  /** Whose times come first. */
  staff: string | undefined;
  /** Where the booking is now, which is no place to move it to. */
  except?: Place;
  onPick: (place: Place, click: MouseEvent) => void;
}

function Starts({ fit, zone, except, onPick }: Pick<Props, "zone" | "except" | "onPick"> & { fit: Fit }): JSX.Element {
  const staff = fit.staff ?? undefined;
  return (
    <ul class="times">
      {startsWorthOffering(fit.startsAtMs)
        .filter((startsAtMs) => startsAtMs !== except?.startsAtMs || staff !== except.staff)
        .map((startsAtMs) => {
          const time = formatTime(startsAtMs, zone);
          return (
            <li key={startsAtMs}>
              <button
                type="button"
                class="time"
                aria-label={fit.name ? text.timeWith(time, fit.name) : undefined}
                onClick={(click) => onPick({ startsAtMs, staff }, click)}
              >
                <time dateTime={isoOf(startsAtMs)}>{time}</time>
              </button>
            </li>
          );
        })}
    </ul>
  );
}

/** A day's times that fit, each under the name of the person whom it would be with. */
export function FitPicker({ service, wish, opensAtMs, staff, ...starts }: Props): JSX.Element {
  const { zone } = starts;
  const today = dateIn(Date.now(), zone);
  const [date, setDate] = useState(dateIn(Math.max(opensAtMs, Date.now()), zone));
  const day = dayOfDate(date);
  const load = useDayFits({ ...wish, service: service.slug }, date, zone);
  const person = service.staff.find(({ slug }) => slug === staff);

  const search = useSubmit(async () => {
    const usual = { durationMinutes: service.duration.default, attendees: service.attendees.min };
    const query = { ...usual, service: service.slug, timezone: zone, staff: person?.slug, asStaff: true };
    const found = await findDayToOpen(query, day + 1, day + SEARCHED_DAYS);
    if (!found.ok) return found;
    if (found.data === null) return [{ message: text.noneSoon }];
    setDate(dateOfDay(found.data));
  });

  function list(fits: Fit[]): JSX.Element {
    const ordered = fits.toSorted((a, b) => Number(b.staff === staff) - Number(a.staff === staff));
    const lacksPerson = person && ordered[0]?.staff !== staff;
    return (
      <>
        {(lacksPerson || fits.length === 0) && (
          <Notice>
            <p>{search.problems[0]?.message ?? (person && fits.length > 0 ? text.noneWith(person.name) : text.none)}</p>
            <Button busy={search.busy} onClick={search.submit}>
              {slots.nextFreeDay}
            </Button>
          </Notice>
        )}
        {ordered.map((fit, index) =>
          fit.name === null ? (
            <Starts key="" fit={fit} {...starts} />
          ) : (
            <details key={fit.staff} open={index === 0}>
              <summary>
                <strong>{fit.name}</strong>{" "}
                <span class="muted small">{text.from(formatTime(fit.startsAtMs[0] ?? 0, zone))}</span>
              </summary>
              <Starts fit={fit} {...starts} />
            </details>
          ),
        )}
      </>
    );
  }

  function go(to: string): void {
    search.clear();
    if (to >= today && !isHalfTyped(to)) setDate(to);
  }

  return (
    <div class="fit-picker">
      <div class="fit-day">
        <Button aria-label={text.dayBefore} busy={date <= today} onClick={() => go(dateOfDay(day - 1))}>
          <Icon name="left" />
        </Button>
        <input
          type="date"
          class="control"
          aria-label={text.date}
          min={today}
          max="9998-12-31"
          value={date}
          onChange={(event) => go(event.currentTarget.value)}
        />
        <Button aria-label={text.dayAfter} onClick={() => go(dateOfDay(day + 1))}>
          <Icon name="right" />
        </Button>
      </div>
      <div class="fit-heading">
        <h3 aria-live="polite">{formatDayOfYear(date)}</h3>
        <Button variant="quiet" onClick={() => go(dateOfDay(day + 7))}>
          {text.weekLater}
        </Button>
      </div>
      <Loaded load={load}>{(found) => list(found?.fits ?? [])}</Loaded>
    </div>
  );
}

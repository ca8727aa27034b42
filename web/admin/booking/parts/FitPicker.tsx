import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { dateOfDay, dayOfDate, isoOf } from "../../../../domain/core/time/days.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { dateIn, formatDayOfYear, formatTime } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { findDayToOpen } from "../../../ui/schedule/availability.ts";
import { slots } from "../../../ui/schedule/strings.ts";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { isHalfTyped } from "../../desk/address.ts";
import { DateInput } from "../../desk/DateInput.tsx";
import { bookingText } from "../strings.ts";
import { type FitWish, fitOf, useDayFits } from "./fits.ts";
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
  /** Whose times to show first. */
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

/** A day's times that fit with one person, who changes only when staff choose another. */
export function FitPicker({ service, wish, opensAtMs, staff, ...starts }: Props): JSX.Element {
  const { zone } = starts;
  const today = dateIn(Date.now(), zone);
  const [date, setDate] = useState(dateIn(Math.max(opensAtMs, Date.now()), zone));
  const day = dayOfDate(date);
  const load = useDayFits({ ...wish, service: service.slug }, date, zone);
  const [wanted, setWanted] = useState(staff);
  const fits = load.data?.fits ?? [];
  const person = service.staff.find(({ slug }) => slug === (wanted ?? fits[0]?.staff));
  const fit = fitOf(load.data, person?.slug);
  const people = service.staff.filter(({ slug }) => slug === person?.slug || fitOf(load.data, slug));

  const search = useSubmit(async () => {
    const usual = { durationMinutes: service.duration.default, attendees: service.attendees.min };
    const query = { ...usual, service: service.slug, timezone: zone, staff: person?.slug, asStaff: true };
    const found = await findDayToOpen(query, day + 1, day + SEARCHED_DAYS);
    if (!found.ok) return found;
    if (found.data === null) return [{ message: text.noneSoon }];
    setDate(dateOfDay(found.data));
  });

  function go(to: string): void {
    if (!to || isHalfTyped(to)) return;
    search.clear();
    setDate(to);
  }

  const times = (): JSX.Element => (
    <>
      {person && (
        <fieldset class="fit-people" aria-label={common.labels.staff}>
          {people.map(({ slug, name }) => (
            <button key={slug} type="button" aria-pressed={slug === person.slug} onClick={() => setWanted(slug)}>
              {name}
            </button>
          ))}
        </fieldset>
      )}
      {fit ? (
        <Starts fit={fit} {...starts} />
      ) : (
        <Notice>
          <p>{search.problems[0]?.message ?? (person ? text.noneWith(person.name) : text.none)}</p>
          <Button busy={search.busy} onClick={search.submit}>
            {slots.nextFreeDay}
          </Button>
        </Notice>
      )}
    </>
  );

  return (
    <div class="fit-picker">
      <div class="fit-day">
        <Button aria-label={text.dayBefore} busy={date <= today} onClick={() => go(dateOfDay(day - 1))}>
          <Icon name="left" />
        </Button>
        <DateInput class="control" label={text.date} min={today} max="9998-12-31" value={date} onChange={go} />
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
      <Loaded load={load}>{times}</Loaded>
    </div>
  );
}

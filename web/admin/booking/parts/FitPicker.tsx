import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { dateOfDay, dayOfDate, isoOf } from "../../../../domain/core/time/days.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { type Result, success } from "../../../api/result.ts";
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
import { useLiveLoad } from "../../desk/live.ts";
import { bookingText } from "../strings.ts";
import { type FitWish, fitOf, useDayFits } from "./fits.ts";
import { startsWorthOffering } from "./starts.ts";
import { findVisitDay, loadVisitFit, type VisitWish } from "./visit-fits.ts";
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
  /** Lists the starts of this whole visit instead. `service` is that of the part whose person can be chosen. */
  visit?: VisitWish | undefined;
  zone: string;
  /** An instant of the day to open on. A day that has passed gives way to today. */
  opensAtMs: number;
  /** Whose times to show first. */
  staff: string | undefined;
  /** Where the booking is now, which is no place to move it to. */
  except?: Place;
  /** The place to show as chosen, where picking one does not act at once. */
  chosen?: Place | undefined;
  onPick: (place: Place, click: MouseEvent) => void;
}

function Starts({
  fit,
  zone,
  except,
  chosen,
  onPick,
}: Pick<Props, "zone" | "except" | "chosen" | "onPick"> & { fit: Fit }): JSX.Element {
  const staff = fit.staff ?? undefined;
  return (
    <ul class="plain-list fit-times">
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
                aria-pressed={chosen && chosen.startsAtMs === startsAtMs && chosen.staff === staff}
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
export function FitPicker({ service, wish, visit, opensAtMs, staff, ...starts }: Props): JSX.Element {
  const { zone } = starts;
  const today = dateIn(Date.now(), zone);
  const [date, setDate] = useState(dateIn(Math.max(opensAtMs, Date.now()), zone));
  const day = dayOfDate(date);
  const single = useDayFits(visit ? undefined : { ...wish, service: service.slug }, date, zone);
  const [wanted, setWanted] = useState(staff);
  const offering = visit?.parts.every(({ isTheirs }) => !isTheirs) ? [] : service.staff;
  const first = visit ? offering[0]?.slug : single.data?.fits[0]?.staff;
  const person = offering.find(({ slug }) => slug === (wanted ?? first));
  const asked = { staff: person?.slug ?? null, name: person?.name ?? null };
  const whole = useLiveLoad(
    async (signal) => (visit ? loadVisitFit(visit, asked, { date, timezone: zone }, signal) : success([])),
    [JSON.stringify(visit && [visit, asked, date, zone])],
  );
  const fit = visit ? whole.data?.[0] : fitOf(single.data, person?.slug);
  const people = offering.filter(({ slug }) => visit || slug === person?.slug || fitOf(single.data, slug));

  async function findDay(): Promise<Result<string | null>> {
    const [from, to] = [dateOfDay(day + 1), dateOfDay(day + LIMITS.rangeDays)];
    if (visit) return findVisitDay(visit, person?.slug, { from, to, timezone: zone });
    const usual = { durationMinutes: service.duration.default, attendees: service.attendees.min };
    const query = { ...usual, service: service.slug, timezone: zone, staff: person?.slug, asStaff: true };
    const found = await findDayToOpen(query, day + 1, day + SEARCHED_DAYS);
    return found.ok ? success(found.data === null ? null : dateOfDay(found.data)) : found;
  }

  const search = useSubmit(async () => {
    const found = await findDay();
    if (!found.ok) return found;
    if (found.data === null) return [{ message: visit ? text.noVisitSoon(LIMITS.rangeDays) : text.noneSoon }];
    setDate(found.data);
  });

  function go(to: string): void {
    if (!to || isHalfTyped(to)) return;
    search.clear();
    setDate(to);
  }

  const chooser = person && (
    <fieldset class="fit-people" aria-label={common.labels.staff}>
      {people.map(({ slug, name }) => (
        <button key={slug} type="button" aria-pressed={slug === person.slug} onClick={() => setWanted(slug)}>
          {name}
        </button>
      ))}
    </fieldset>
  );
  const times = (): JSX.Element => (
    <>
      {!visit && chooser}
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
      {/* A visit's times are loaded for one person, whose button must keep the focus meanwhile. */}
      {visit && chooser}
      {visit ? <Loaded load={whole}>{times}</Loaded> : <Loaded load={single}>{times}</Loaded>}
    </div>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ChosenAddOn } from "../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import { DAY_MS, dateOfDay } from "../../../domain/core/time/days.ts";
import type { Opening } from "../../../domain/first-screen/data.ts";
import { addOnsParameterOf } from "../../../domain/schedule/own-terms.ts";
import type { SlotView } from "../../../domain/schedule/routes.ts";
import { formatDay, formatDayOfYear, formatZone, localZone } from "../../language/clock.ts";
import { formatMoney } from "../../language/money.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../Button.tsx";
import { Icon } from "../Icon.tsx";
import { lazy } from "../lazy.tsx";
import { Empty, LoadError, Loading } from "../load-states.tsx";
import type { Offered, SlotOptions, VisitPart } from "./availability.ts";
import { Calendar } from "./Calendar.tsx";
import { OptionFields } from "./OptionFields.tsx";
import { slots } from "./strings.ts";
import { Times } from "./Times.tsx";
import { type Availability, useAvailability } from "./useAvailability.ts";
import "./SlotPicker.css";

const ZoneChooser = lazy(() => import("./zones/ZoneChooser.tsx").then((file) => file.ZoneChooser));

/** From this width a month stands beside the times. Below it, a strip of days stands above them. */
const WIDE_PX = 576;

/** Where the picker stands. Give it back as `initial` to reopen it there. */
export type PickerState = SlotOptions & { date?: string };

export type PickedSlot = SlotOptions & Omit<Offered, "remaining">;

interface Props {
  service: ServiceView;
  /** By default: the reader's zone, the service's usual length, its smallest party and the first free day. */
  initial?: Partial<PickerState>;
  /** The services that follow `service` in a visit. With `reference`, the whole visit moves. */
  later?: VisitPart[];
  /** The menus of who takes those. */
  laterPeople?: ComponentChildren;
  /** The add-ons of `service` that take time. A booking that moves keeps its own. */
  addOns?: ChosenAddOn[];
  /** On a move, offers the service's people. The chosen one is the picked slot's `staff`; `named` leaves "Anyone" out. */
  offersStaff?: boolean | "named";
  /** The answers that came with the page. They are used if they are to the picker's first questions. */
  opening?: Opening;
  /** The start to show as chosen. */
  selected?: string;
  /** A booking to move, whose own place counts as free. A guest gives its `token` too. */
  reference?: string;
  token?: string;
  /** The reader's own hold, whose place counts as free. `startsAt` shows as theirs. */
  hold?: { reference: string; token: string; startsAt?: string };
  /** Lists full times too, and says of a picked one that it is full. */
  withWaitlist?: boolean;
  /** Offers the times that staff may book, past lead times and cutoffs. */
  asStaff?: boolean;
  /** Change it to load the times again, as after a lost race. */
  refreshKey?: unknown;
  onPick: (slot: PickedSlot, isFull: boolean) => void;
  /** An option or the day has changed. */
  onChange?: (state: PickerState) => void;
  /** The first times have been painted. */
  onShown?: () => void;
}

interface DayProps {
  availability: Availability;
  onSearch: (from: number) => void;
  children: (times: SlotView[]) => JSX.Element;
}

function DayTimes({ availability, onSearch, children }: DayProps): JSX.Element {
  const { today, day, searchedUntil, search, month, times } = availability;
  const failed = [search, month, times].filter(({ failure }) => failure);
  const failure = failed[0]?.failure;
  if (failure) return <LoadError detail={failure.detail} onRetry={() => failed.map((load) => load.reload())} />;
  if (times.data?.length) return children(times.data);
  if (day ? !times.data : search.loading) return <Loading />;
  return (
    <Empty>
      <p>{day ? slots.noTimes : slots.noneUntil(formatDay(dateOfDay(searchedUntil), { dateStyle: "long" }))}</p>
      <Button onClick={() => onSearch(day ? day + 1 : today)}>{day ? slots.nextFreeDay : slots.searchAgain}</Button>
    </Empty>
  );
}

/** A calendar, and the chosen day's times. */
export function SlotPicker(props: Props): JSX.Element {
  const { service, later = [], initial = {}, selected, hold, withWaitlist, asStaff, opening, onPick, onChange } = props;
  const { duration, attendees, price } = service;
  const [options, setOptions] = useState<SlotOptions>({
    timezone: initial.timezone ?? localZone,
    durationMinutes: initial.durationMinutes ?? duration.default,
    attendees: initial.attendees ?? attendees.min,
    staff: initial.staff,
  });
  const { reference, token } = hold ?? props;
  const isMove = Boolean(props.reference);
  const isVisit = later.length > 0;
  const [usualMinutes] = useState(isMove ? options.durationMinutes : duration.default);
  const isUsualLength = options.durationMinutes === usualMinutes;
  const query = {
    ...options,
    // The usual one is left to the server, which knows each person's own.
    durationMinutes: isUsualLength ? undefined : options.durationMinutes,
    service: service.slug,
    later,
    addOns: addOnsParameterOf(props.addOns ?? []),
    reference,
    token,
    isMove,
    asStaff,
    includeFull: withWaitlist || undefined,
  };
  const isOpening =
    isUsualLength &&
    options.attendees === attendees.min &&
    options.staff === opening?.staff &&
    !(reference || query.addOns || later.some((part) => part.staff || part.addOns?.[0])) &&
    String(opening?.services) === String([query, ...later].map((part) => part.service));
  const availability = useAvailability(
    query,
    asStaff ? null : service.horizonDays,
    initial.date,
    props.refreshKey,
    isOpening ? opening : undefined,
  );
  const { today, lastDay, day, cursor, month, times, hasShown } = availability;
  useEffect(() => void (hasShown && props.onShown?.()), [hasShown]);

  const box = useRef<HTMLDivElement>(null);
  const [isWide, setWide] = useState(false);
  useLayoutEffect(() => {
    // With some slack, or a scroll bar that comes with one layout and goes with the other would flip them for ever.
    const measure = (): void => setWide((was) => (box.current?.clientWidth ?? 0) >= WIDE_PX - (was ? 20 : 0));
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    measure();
    return () => observer.disconnect();
  }, []);

  const date = day ? dateOfDay(day) : undefined;
  const showsSeats = service.capacityUnit === "seats";
  const isFull = ({ startsAt, remaining }: SlotView): boolean =>
    startsAt !== hold?.startsAt && remaining < (showsSeats ? options.attendees : 1);
  const rates = new Set(times.data?.map(({ amountMinor }) => amountMinor));
  const priceOf = ({ amountMinor = 0 }: SlotView): string => formatMoney(amountMinor, price?.currency ?? "");
  const dayHeading = useRef<HTMLHeadingElement>(null);
  const zoneButton = useRef<HTMLButtonElement>(null);
  const [isChoosingZone, setChoosingZone] = useState(false);

  function changeOptions(change: Partial<SlotOptions>): void {
    setOptions({ ...options, ...change });
    onChange?.({ ...options, ...change, date });
  }

  function changeZone(timezone: string): void {
    zoneButton.current?.focus();
    setChoosingZone(false);
    if (timezone !== options.timezone) changeOptions({ timezone });
  }

  function choose(chosen: number): void {
    availability.choose(chosen);
    onChange?.({ ...options, date: dateOfDay(chosen) });
  }

  function search(from: number): void {
    // The button that asked is about to go, and would take the focus with it.
    dayHeading.current?.focus();
    availability.searchFrom(from);
    onChange?.(options);
  }

  return (
    <div ref={box} class={isWide ? "picker wide" : "picker"}>
      <OptionFields
        {...{ service, options, isMove, isVisit }}
        offersStaff={props.offersStaff ?? !isMove}
        laterPeople={props.laterPeople}
        onChange={changeOptions}
      />
      <Calendar
        {...{ today, lastDay, cursor }}
        hasStrip={!isWide}
        selected={day}
        freeDays={month.data}
        openDays={availability.openDays}
        onCursor={availability.moveCursor}
        onSelect={choose}
      />
      <div class="picker-day">
        <h2 ref={dayHeading} tabIndex={-1}>
          {date ? formatDayOfYear(date) : slots.times}
        </h2>
        <button
          ref={zoneButton}
          type="button"
          class="text-button"
          aria-expanded={isChoosingZone}
          onClick={() => setChoosingZone(!isChoosingZone)}
        >
          <Icon name="globe" />
          <span class="visually-hidden">{common.labels.timezone} </span>
          {formatZone(options.timezone, (day ?? today) * DAY_MS)}
          <Icon name="down" />
        </button>
        {isChoosingZone && <ZoneChooser zone={options.timezone} serviceZone={service.timezone} onChange={changeZone} />}
        <p class="visually-hidden" role="status">
          {times.data && slots.timeCount(times.data.filter((slot) => !isFull(slot)).length)}
        </p>
        <DayTimes availability={availability} onSearch={search}>
          {(free) => (
            <Times
              times={free}
              zone={options.timezone}
              selected={selected}
              held={hold?.startsAt}
              showsSeats={showsSeats}
              isFull={withWaitlist ? isFull : undefined}
              priceOf={price && rates.size > 1 ? priceOf : undefined}
              onPick={(slot) => {
                const { remaining, ...offered } = slot;
                onPick({ ...options, ...offered }, isFull(slot));
              }}
            />
          )}
        </DayTimes>
      </div>
    </div>
  );
}

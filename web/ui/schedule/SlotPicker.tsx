import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ChosenAddOn } from "../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import { DAY_MS, dateOfDay } from "../../../domain/core/time/days.ts";
import type { SlotView } from "../../../domain/schedule/routes.ts";
import { formatDay, formatDayOfYear, formatZone, localZone } from "../../language/format.ts";
import { Button } from "../Button.tsx";
import { Empty, LoadError, Loading } from "../states.tsx";
import type { Offered, SlotOptions, VisitPart } from "./availability.ts";
import { Calendar } from "./Calendar.tsx";
import { OptionFields } from "./OptionFields.tsx";
import { slots } from "./strings.ts";
import { Times } from "./Times.tsx";
import { type Availability, useAvailability } from "./useAvailability.ts";
import "./SlotPicker.css";

/** Where the picker stands. Give it back as `initial` to reopen it there. */
export type PickerState = SlotOptions & { date?: string };

export type PickedSlot = SlotOptions & Omit<Offered, "remaining">;

interface Props {
  service: ServiceView;
  /** By default: the reader's zone, the service's usual length, its smallest party and the first free day. */
  initial?: Partial<PickerState>;
  /** The services that follow `service` in a visit. With `reference`, the whole visit moves. */
  later?: VisitPart[];
  /** The add-ons that take time. A booking that moves keeps its own. */
  addOns?: ChosenAddOn[];
  /** On a move, offers the service's people. The chosen one is the picked slot's `staff`. */
  offersStaff?: boolean;
  /** The start to show as chosen. */
  selected?: string;
  /** A booking to move, whose own place counts as free. A guest gives its `token` too. */
  reference?: string;
  token?: string;
  /** The reader's own hold, whose time shows as theirs. */
  hold?: { reference: string; token: string; startsAt: string };
  /** Lists full times too, and says of a picked one that it is full. */
  withWaitlist?: boolean;
  /** Offers the times that staff may book, past lead times and cutoffs. */
  asStaff?: boolean;
  /** Change it to load the times again, as after a lost race. */
  refreshKey?: unknown;
  onPick: (slot: PickedSlot, isFull: boolean) => void;
  /** An option or the day has changed. */
  onChange?: (state: PickerState) => void;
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

/** A month calendar beside the chosen day's times. */
export function SlotPicker(props: Props): JSX.Element {
  const { service, initial = {}, selected, hold, withWaitlist, asStaff, refreshKey, onPick, onChange } = props;
  const [options, setOptions] = useState<SlotOptions>({
    timezone: initial.timezone ?? localZone,
    durationMinutes: initial.durationMinutes ?? service.duration.default,
    attendees: initial.attendees ?? service.attendees.min,
    staff: initial.staff,
  });
  const { reference, token } = hold ?? props;
  const query = {
    ...options,
    service: service.slug,
    reference,
    token,
    asStaff,
    includeFull: withWaitlist || undefined,
  };
  const availability = useAvailability(query, asStaff ? null : service.horizonDays, initial.date, refreshKey);
  const { today, lastDay, day, cursor, month, times } = availability;
  const date = day ? dateOfDay(day) : undefined;
  const showsSeats = service.capacityUnit === "seats";
  const isFull = ({ remaining }: SlotView): boolean => remaining < (showsSeats ? options.attendees : 1);
  const dayHeading = useRef<HTMLHeadingElement>(null);

  function changeOptions(change: Partial<SlotOptions>): void {
    setOptions({ ...options, ...change });
    onChange?.({ ...options, ...change, date });
  }

  function choose(chosen: number): void {
    availability.choose(chosen);
    // On a phone the times lie below the calendar, often out of sight.
    dayHeading.current?.scrollIntoView({ block: "nearest" });
    onChange?.({ ...options, date: dateOfDay(chosen) });
  }

  function search(from: number): void {
    // The button that asked is about to go, and would take the focus with it.
    dayHeading.current?.focus();
    availability.searchFrom(from);
    onChange?.(options);
  }

  return (
    <div class="picker">
      <OptionFields service={service} options={options} isMove={Boolean(props.reference)} onChange={changeOptions} />
      <div class="picker-panes">
        <Calendar
          today={today}
          lastDay={lastDay}
          cursor={cursor}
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
          <p class="muted small">{slots.timesIn(formatZone(options.timezone, (day ?? today) * DAY_MS))}</p>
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
                onPick={(slot) => onPick({ ...options, startsAt: slot.startsAt, endsAt: slot.endsAt }, isFull(slot))}
              />
            )}
          </DayTimes>
        </div>
      </div>
    </div>
  );
}

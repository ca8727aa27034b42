import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { isoOf } from "../../../../domain/core/time/days.ts";
import { minutesOf } from "../../../../domain/diary/openings.ts";
import type { CalendarView } from "../../../../domain/diary/routes.ts";
import { api } from "../../../api/client.ts";
import { dateIn } from "../../../language/format.ts";
import { recentChanges } from "../../../staff/changes.ts";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { GuestRows } from "../../booking/panel/GuestRows.tsx";
import { ShortWhen } from "../../booking/parts/ShortWhen.tsx";
import { QuickBook } from "../../booking/quick/QuickBook.tsx";
import { listAddress } from "../../booking/search/filters.ts";
import { EarlierGuests } from "../../day-replay/EarlierGuests.tsx";
import { Dotted } from "../../desk/Dotted.tsx";
import { refreshLiveViews, useLiveLoad } from "../../desk/live.ts";
import { ClassActions } from "../../disruptions/ClassActions.tsx";
import { misfitText } from "../../misfits/strings.ts";
import type { Opened } from "../address.ts";
import { isOpened } from "../drawing.ts";
import { blocksIn } from "../overlay.ts";
import { diary as text } from "../strings.ts";

interface Props {
  sitting: Extract<Opened, { kind: "class" }>;
  calendar: CalendarView;
  onOpen: (reference: string, startsAtMs?: number) => void;
}

function Roll({
  listed,
  isComplete,
  onOpen,
}: Pick<Props, "onOpen"> & { listed: BookingView[]; isComplete: boolean }): JSX.Element {
  const bookings = listed
    .map(
      (row) => recentChanges().find((each) => each.reference === row.reference && each.revision > row.revision) ?? row,
    )
    .filter(({ status, isNoShow }) => isLive(status) || isNoShow);
  const [first] = bookings;
  if (!first) return <p class="muted">{text.roll.nobody}</p>;
  const date = dateIn(first.startsAt, first.serviceTimezone);
  const parts = [
    { title: text.roll.booked, rows: bookings.filter(({ status }) => status !== "waitlisted") },
    { title: text.roll.line, rows: bookings.filter(({ status }) => status === "waitlisted") },
  ];
  return (
    <>
      {!isComplete && (
        <p class="small">
          {text.roll.cut(listed.length)}{" "}
          <Link href={listAddress({ service: first.service, from: date, to: date, sort: "start" })}>
            {text.roll.toList}
          </Link>
        </p>
      )}
      {parts
        .filter(({ rows }) => rows.length > 0)
        .map(({ title, rows }) => (
          <div key={title}>
            <h3>{title}</h3>
            <GuestRows title={title} bookings={rows} onOpen={onOpen} />
          </div>
        ))}
    </>
  );
}

/** A class, or a crowd of appointments at one time: who is in it, who waits, and what can be done to all of them. */
export function ClassPanel({ sitting, calendar, onOpen }: Props): JSX.Element {
  const { service, fromMs, toMs } = sitting;
  const [staff, zone] = [sitting.staff ?? undefined, calendar.timezone];
  const [isAdding, setAdding] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), [isAdding]);
  const query = { service, staff, startsAt: isoOf(fromMs), endsAt: isoOf(toMs), list: "roll" } as const;
  const roll = useLiveLoad((signal) => api("GET /api/admin/calendar/guests", { query, signal }), []);

  if (isAdding) {
    const back = (): void => setAdding(false);
    const time = { startsAtMs: fromMs, durationMinutes: minutesOf(sitting), zone };
    return (
      <div class="stack diary-roll">
        <QuickBook {...time} service={service} staff={staff} onBooked={back} onClose={back} />
        <Button variant="quiet" onClick={back}>
          {text.roll.back}
        </Button>
      </div>
    );
  }

  const block = blocksIn(calendar).find((each) => isOpened(each, sitting));
  const isFull = block?.isClass && block.capacity !== null && block.seats >= block.capacity;
  const facts = block && [
    block.isClass ? text.seats(block.seats, block.capacity) : text.bookings(block.bookings),
    ...block.resourceNames,
  ];
  return (
    <div class="stack desk-panel diary-roll">
      <div>
        <h2 ref={heading} tabIndex={-1}>
          {calendar.services.find(({ slug }) => slug === service)?.name ?? text.roll.booked}
        </h2>
        <p>
          <ShortWhen startsAt={query.startsAt} endsAt={query.endsAt} zone={zone} />
        </p>
        {facts && (
          <p class="muted small">
            <Dotted>{facts.join(" · ")}</Dotted>
          </p>
        )}
      </div>
      {block?.misfit && <Notice tone="warn">{misfitText.reasons[block.misfit]}</Notice>}
      <Loaded load={roll}>
        {({ bookings, isComplete }) => <Roll listed={bookings} isComplete={isComplete} onOpen={onOpen} />}
      </Loaded>
      {block && toMs > Date.now() && (
        <Button onClick={() => setAdding(true)}>{isFull ? text.roll.addWaiter : text.roll.addGuest}</Button>
      )}
      <ClassActions
        service={service}
        startsAtMs={fromMs}
        zone={zone}
        hasGuests={block?.bookings !== 0}
        onDone={refreshLiveViews}
      />
      <EarlierGuests of={{ atMs: fromMs, service, staff }} zone={zone} onOpen={onOpen} />
    </div>
  );
}

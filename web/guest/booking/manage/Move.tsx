import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { BEFORE_TIME, dateIn, formatTimeRange } from "../../../language/format.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { type PickedSlot, SlotPicker } from "../../../ui/schedule/SlotPicker.tsx";
import { BackLink } from "../../panels/BackLink.tsx";
import { type Outcome, OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Split } from "../../parts/Split.tsx";
import { formatNearDate } from "../summary/Appointment.tsx";
import { namesOf, spanOf } from "../summary/parts.ts";
import { MoveDialog, ownMinutesOf } from "./MoveDialog.tsx";
import { bookingsOf, type Managed } from "./managed.ts";
import { manage } from "./strings.ts";

const words = manage.move;

type People = Managed["service"]["staff"];

/** A visit has the people of all its services, without the price and length that they have for one of them. */
function peopleOf({ service, ahead }: Managed): People {
  if (ahead.length === 1) return service.staff;
  const names = new Map(ahead.flatMap((part) => part.service.staff.map(({ slug, name }) => [slug, name] as const)));
  return [...names].map(([slug, name]) => ({ slug, name }));
}

/** The one person whom the guest asked for throughout, if they are still among `people`. */
function requestedIn({ ahead }: Managed, people: People): string | undefined {
  const asked = new Set(ahead.filter(({ booking }) => booking.staff).map(({ requestedStaff }) => requestedStaff));
  return asked.size === 1 ? people.find(({ slug }) => asked.has(slug))?.slug : undefined;
}

export function Move(managed: Managed): JSX.Element {
  const { booking, service, token, ahead, path, report } = managed;
  const { reference, startsAt, attendees } = booking;
  const bookings = bookingsOf(ahead);
  const span = spanOf(bookings);
  const timezone = zoneOf(booking);
  const [zone, setZone] = useState(timezone);
  const [slot, setSlot] = useState<PickedSlot>();
  const [setback, setSetback] = useState<Outcome>();
  const people = peopleOf(managed);
  const staff = requestedIn(managed, people);

  // Starts from the booking as it is now, and drops the news of an earlier change.
  useLayoutEffect(() => report(), []);

  function pick(picked: PickedSlot): void {
    const isSamePerson = bookings.every((part, index) => {
      const person = picked.parts?.[index]?.staff ?? picked.staff;
      return !picked.staff || !part.staff || part.staff === person;
    });
    const isSame = picked.startsAt === startsAt && picked.endsAt === span.endsAt && isSamePerson;
    if (isSame) setSetback({ tone: "warn", text: words.sameTime });
    else setSlot(picked);
  }

  function close(outcome?: Outcome): void {
    setSlot(undefined);
    if (outcome) setSetback(outcome);
  }

  const aside = (
    <>
      <BackLink href={path} label={words.back} />
      <PageTitle title={words.title} />
      <div class="small">
        <p>
          <strong>{namesOf(bookings)}</strong>
        </p>
        <p>
          {formatNearDate(span.startsAt, zone)}
          {BEFORE_TIME}
          <span class="manage-times">{formatTimeRange(span.startsAt, span.endsAt, zone)}</span>
        </p>
        <p class="muted">{words.staysYours}</p>
      </div>
    </>
  );
  return (
    <Split aside={aside}>
      {setback && <OutcomeNotice outcome={setback} />}
      <SlotPicker
        service={{ ...service, staff: people }}
        later={bookings.slice(1).map((part) => ({ service: part.service }))}
        initial={{
          timezone,
          durationMinutes: ownMinutesOf(booking),
          attendees,
          staff,
          date: dateIn(startsAt, timezone),
        }}
        offersStaff={staff ? "named" : true}
        selected={startsAt}
        reference={reference}
        token={token}
        refreshKey={setback}
        onPick={pick}
        onChange={(state) => setZone(state.timezone)}
      />
      {slot && <MoveDialog {...managed} slot={slot} onClose={close} />}
    </Split>
  );
}

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { dateIn } from "../../../language/format.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { type PickedSlot, SlotPicker } from "../../../ui/schedule/SlotPicker.tsx";
import { BackLink } from "../../panels/BackLink.tsx";
import { type Outcome, OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Split } from "../../parts/Split.tsx";
import { namesOf, spanOf } from "../summary/parts.ts";
import { MoveDialog, ownMinutesOf, whenOf } from "./MoveDialog.tsx";
import { bookingsOf, type Managed } from "./managed.ts";
import { manage } from "./strings.ts";

const words = manage.move;

/** The picker starts with the guest's person, if they have one throughout who still offers the service. */
function personOf({ service, ahead }: Managed): string | undefined {
  const people = new Set(ahead.flatMap(({ booking }) => booking.staff ?? []));
  return people.size === 1 ? service.staff.find(({ slug }) => people.has(slug))?.slug : undefined;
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
  const staff = personOf(managed);

  // Starts from the booking as it is now, and drops the news of an earlier change.
  useLayoutEffect(() => report(), []);

  function pick(picked: PickedSlot): void {
    const isSame = picked.startsAt === startsAt && picked.endsAt === span.endsAt && (picked.staff || staff) === staff;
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
      <p class="muted small">{words.current(namesOf(bookings), whenOf(span, zone))}</p>
    </>
  );
  return (
    <Split aside={aside}>
      {setback && <OutcomeNotice outcome={setback} />}
      <SlotPicker
        service={service}
        later={bookings.slice(1).map((part) => ({ service: part.service }))}
        initial={{
          timezone,
          durationMinutes: ownMinutesOf(booking),
          attendees,
          staff,
          date: dateIn(startsAt, timezone),
        }}
        offersStaff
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

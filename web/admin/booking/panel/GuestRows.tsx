import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Empty, Notice } from "../../../ui/states.tsx";
import { BookingAlerts } from "../../desk/customer/booking-alerts.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import { desk } from "../../desk/strings.ts";
import { APPROVE, ARRIVE, NO_SHOW, UNDO_CHECK_IN, UNDO_NO_SHOW } from "../parts/steps.ts";
import { useLatest, useStep } from "../parts/useStep.ts";
import { StateBadges } from "./StateBadges.tsx";
import { panelText as text } from "./strings.ts";
import "./GuestRows.css";

interface Props {
  /** Names the list. */
  title: string;
  bookings: BookingView[];
  onOpen: (reference: string) => void;
}

const FORWARD = [APPROVE, ARRIVE];
const STEPS = [...FORWARD, NO_SHOW, UNDO_CHECK_IN, UNDO_NO_SHOW];

function GuestRow({ listed, onOpen }: Pick<Props, "onOpen"> & { listed: BookingView }): JSX.Element {
  const booking = useLatest(listed);
  const { run, busy, problems } = useStep(booking);
  const name = nameOf(booking);
  return (
    <li>
      <div>
        <button type="button" class="guest-name" onClick={() => onOpen(booking.reference)}>
          {name}
        </button>
        {booking.attendees > 1 && <p class="muted small">{common.people(booking.attendees)}</p>}
        <StateBadges booking={booking} isBrief />
        <BookingAlerts reference={booking.reference} />
      </div>
      <div class="guest-steps">
        {/* By position, so that the focus stays on the button that now takes the step back. */}
        {STEPS.filter(({ isOffered }) => isOffered(booking)).map((step, position) => (
          <Button
            key={position}
            variant={FORWARD.includes(step) ? "secondary" : "quiet"}
            aria-label={desk.actOn(step.words.label, name)}
            busy={busy}
            onClick={(click) => run(step, click)}
          >
            {step.words.label}
          </Button>
        ))}
      </div>
      {problems[0] && <Notice tone="danger">{problems[0].message}</Notice>}
    </li>
  );
}

/** A class's roll. */
export function GuestRows({ title, bookings, onOpen }: Props): JSX.Element {
  if (bookings.length === 0) return <Empty>{text.nobody}</Empty>;
  return (
    <ul class="guest-rows plain-list" aria-label={title}>
      {bookings.map((booking) => (
        <GuestRow key={booking.reference} listed={booking} onOpen={onOpen} />
      ))}
    </ul>
  );
}

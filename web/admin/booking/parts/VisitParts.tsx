import type { ComponentChildren, JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { dateIn, formatDuration, formatTime } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { bookingText } from "../strings.ts";
import { BookingBadge } from "./BookingBadge.tsx";
import { asOne, byStart } from "./visit.ts";
import { formatNearDate, pauseWordsOf } from "./wording.ts";
import "./VisitParts.css";

interface Props {
  parts: readonly BookingView[];
  zone: string;
  /** The reference of the part that is open. */
  current?: string;
  /** Leaves out the prices, where the bill follows. */
  isBilled?: boolean;
  /** Makes another part's name lead to it. */
  linkTo?: (part: BookingView) => ComponentChildren;
}

/** A visit's services by the clock. A part says its date where they differ, and its status where it is not the visit's. */
export function VisitParts({ parts, zone, current, isBilled, linkTo }: Props): JSX.Element | null {
  const [first, ...others] = parts;
  if (!first) return null;
  const whole = asOne([first, ...others]);
  const isOneDay = parts.every(({ startsAt }) => dateIn(startsAt, zone) === dateIn(first.startsAt, zone));
  return (
    <ol class="plain-list visit-parts" aria-label={bookingText.visit.parts}>
      {byStart(parts).map((part) => {
        const { reference, startsAt, price, status } = part;
        const facts = [
          !isOneDay && formatNearDate(startsAt, zone),
          formatDuration(part.durationMinutes),
          part.staffName,
          ...(price?.addOns.map(({ name }) => name) ?? []),
        ];
        return (
          <li key={reference} aria-current={reference === current || undefined}>
            <span class="visit-time">{formatTime(startsAt, zone)}</span>
            <div>
              <strong>{(reference !== current && linkTo?.(part)) || part.serviceName}</strong>
              <p class="muted">{facts.filter(Boolean).join(" · ")}</p>
              {part.pause && <p class="muted">{pauseWordsOf(part, zone)}</p>}
            </div>
            {status === whole.status ? (
              <span>{price && !isBilled && formatMoney(price.totalMinor, price.currency)}</span>
            ) : (
              <BookingBadge booking={part} />
            )}
          </li>
        );
      })}
    </ol>
  );
}

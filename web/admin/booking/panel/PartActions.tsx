import type { JSX } from "preact";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { Button } from "../../../ui/Button.tsx";
import { ErrorSummary } from "../../../ui/Form.tsx";
import { isBooked } from "../parts/conditions.ts";
import { dropStepOf, restoreStepOf } from "../parts/steps.ts";
import { useStep } from "../parts/useStep.ts";
import type { BookingRecord } from "../record/record.ts";
import { bookingText } from "../strings.ts";

const text = bookingText.visit;

/** What is done to one service of a visit on purpose, while another stands. */
export function PartActions({ record, onMove }: { record: BookingRecord; onMove: () => void }): JSX.Element | null {
  const { booking, visit } = record;
  const { run, busy, problems } = useStep(booking);
  const step = [dropStepOf(booking), restoreStepOf(booking)].find(({ isOffered }) => isOffered(booking));
  const hasOthers = visit?.bookings.some(({ reference, status }) => reference !== booking.reference && isLive(status));
  if (!step || !hasOthers) return null;
  return (
    <div class="stack panel-part panel-alone">
      <h3>{text.only(booking.serviceName)}</h3>
      <ErrorSummary problems={problems} />
      <div class="desk-row">
        {isBooked(booking) && <Button onClick={onMove}>{text.move(booking.serviceName)}</Button>}
        <Button key="step" busy={busy} onClick={(click) => run(step, click)}>
          {step.words.label}
        </Button>
      </div>
    </div>
  );
}

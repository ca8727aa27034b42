import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isoOf } from "../../../../domain/core/time/days.ts";
import { api } from "../../../api/client.ts";
import { formatDateTime, formatDuration } from "../../../language/format.ts";
import { ErrorSummary } from "../../../ui/Form.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import { TellGuestSwitch } from "../../desk/undo/TellGuestSwitch.tsx";
import { telling } from "../../desk/undo/telling.ts";
import { useUndoable } from "../../desk/undo/useUndoable.ts";
import { FitPicker, type Place } from "../parts/FitPicker.tsx";
import type { CommandResult } from "../parts/task.ts";
import { unlessMoved } from "../parts/unless-moved.ts";
import { conclude } from "../parts/useStep.ts";
import { moveVisitTo, VisitTimes } from "../parts/VisitTimes.tsx";
import { wholeOf } from "../parts/visit.ts";
import { placeOf } from "../parts/wording.ts";
import type { Change } from "../record/actions/useChange.ts";
import type { BookingRecord } from "../record/record.ts";
import { panelText as text } from "./strings.ts";

interface Props {
  record: BookingRecord;
  /** The service, length and person that it is to have. */
  change: Change;
  /** Its whole visit moves, as it is. */
  isWhole: boolean;
  zone: string;
  onDone: () => void;
}

function moveAlone(
  { booking, service, durationMinutes }: Change,
  { startsAtMs, staff }: Place,
): Promise<CommandResult> {
  const place = { startsAt: isoOf(startsAtMs), staff, service: service.slug, durationMinutes };
  const request = { params: { reference: booking.reference }, body: { ...place, offGrid: true, ...telling() } };
  return unlessMoved([booking], () => api("POST /api/admin/bookings/:reference/reschedule", request));
}

export function MoveBooking({ record, change, isWhole, zone, onDone }: Props): JSX.Element {
  const { service, durationMinutes } = change;
  const booking = isWhole ? wholeOf(record) : change.booking;
  const startsAtMs = Date.parse(booking.startsAt);
  const chosen = useRef<Place | undefined>(undefined);
  const { submit, problems } = useUndoable(nameOf(booking), async () => {
    const place = chosen.current;
    if (!place) return;
    const result = await (isWhole ? moveVisitTo(record, place, telling()) : moveAlone(change, place));
    const describe = (moved: BookingView): string =>
      isWhole ? text.visitMoved(formatDateTime(place.startsAtMs, zone)) : text.moved(placeOf(moved, zone));
    if ((await conclude(result, describe)).ok) onDone();
    return result;
  });

  function move(place: Place, click: MouseEvent): void {
    // A double click on Move must not pick the time that appears under the pointer.
    if (click.detail > 1) return;
    chosen.current = place;
    void submit();
  }

  const minutes = isWhole ? booking.durationMinutes : durationMinutes + (booking.extraMinutes ?? 0);
  return (
    <>
      <div class="small">
        <p>
          <strong>
            {isWhole ? booking.serviceName : service.name} · {formatDuration(minutes)}
          </strong>
        </p>
        <p class="muted">{text.moveFrom(placeOf(booking, zone))}</p>
        {booking.email && <TellGuestSwitch />}
      </div>
      <ErrorSummary problems={problems} />
      {isWhole ? (
        <VisitTimes record={record} zone={zone} onPick={move} />
      ) : (
        <FitPicker
          service={service}
          wish={{ booking: booking.reference, durationMinutes }}
          zone={zone}
          opensAtMs={startsAtMs}
          staff={change.staff}
          except={change.isChanged ? undefined : { startsAtMs, staff: booking.staff ?? undefined }}
          onPick={move}
        />
      )}
    </>
  );
}

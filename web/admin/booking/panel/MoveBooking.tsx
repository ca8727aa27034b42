import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isoOf } from "../../../../domain/core/time/days.ts";
import { api } from "../../../api/client.ts";
import { formatDuration } from "../../../language/format.ts";
import { ErrorSummary } from "../../../ui/Form.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import { TellGuestSwitch } from "../../desk/undo/TellGuestSwitch.tsx";
import { telling } from "../../desk/undo/telling.ts";
import { useUndoable } from "../../desk/undo/useUndoable.ts";
import { FitPicker, type Place } from "../parts/FitPicker.tsx";
import { unlessMoved } from "../parts/unless-moved.ts";
import { conclude } from "../parts/useStep.ts";
import { placeOf } from "../parts/wording.ts";
import type { Change } from "../record/actions/useChange.ts";
import { panelText as text } from "./strings.ts";

interface Props {
  /** The service, length and person that it is to have. */
  change: Change;
  zone: string;
  onDone: () => void;
}

export function MoveBooking({ change, zone, onDone }: Props): JSX.Element {
  const { booking, service, durationMinutes } = change;
  const { reference } = booking;
  const startsAtMs = Date.parse(booking.startsAt);
  const chosen = useRef<Place | undefined>(undefined);
  const { submit, problems } = useUndoable(nameOf(booking), async () => {
    if (!chosen.current) return;
    const place = { startsAt: isoOf(chosen.current.startsAtMs), staff: chosen.current.staff };
    const body = { ...place, service: service.slug, durationMinutes, offGrid: true, ...telling() };
    const result = await unlessMoved(booking, () =>
      api("POST /api/admin/bookings/:reference/reschedule", { params: { reference }, body }),
    );
    if (conclude(result, (moved) => text.moved(placeOf(moved, zone))).ok) onDone();
    return result;
  });

  function move(place: Place, click: MouseEvent): void {
    // A double click on Move must not pick the time that appears under the pointer.
    if (click.detail > 1) return;
    chosen.current = place;
    void submit();
  }

  return (
    <>
      <div class="small">
        <p>
          <strong>
            {service.name} · {formatDuration(durationMinutes)}
          </strong>
        </p>
        <p class="muted">{text.moveFrom(placeOf(booking, zone))}</p>
        {booking.email && <TellGuestSwitch />}
      </div>
      <ErrorSummary problems={problems} />
      <FitPicker
        service={service}
        wish={{ booking: reference, durationMinutes }}
        zone={zone}
        opensAtMs={startsAtMs}
        staff={change.staff}
        except={change.isChanged ? undefined : { startsAtMs, staff: booking.staff ?? undefined }}
        onPick={move}
      />
    </>
  );
}

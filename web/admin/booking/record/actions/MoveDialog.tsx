import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../../api/client.ts";
import { dateIn, formatWhen } from "../../../../language/format.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { type PickedSlot, SlotPicker } from "../../../../ui/schedule/SlotPicker.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps } from "../../parts/task.ts";
import { recordText } from "../strings.ts";
import "./MoveDialog.css";

export function MoveDialog({ record: { booking, service }, settle, onClose }: ActionProps): JSX.Element {
  const { reference, durationMinutes, attendees, serviceTimezone: timezone } = booking;
  const date = Date.parse(booking.startsAt) > Date.now() ? dateIn(booking.startsAt, timezone) : undefined;
  const [slot, setSlot] = useState<PickedSlot>();
  const [lostRaces, setLostRaces] = useState(0);

  const submission = useSubmit(async () => {
    if (!slot) return [{ message: recordText.chooseTime }];
    const body = { startsAt: slot.startsAt, durationMinutes: slot.durationMinutes };
    const result = settle(await api("POST /api/admin/bookings/:reference/reschedule", { params: { reference }, body }));
    if (result.ok || result.code !== "slot_unavailable") return result;
    setSlot(undefined);
    setLostRaces(lostRaces + 1);
    return [{ message: result.detail }];
  });

  const { title, submit } = recordText.move;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <SlotPicker
        asStaff
        service={service}
        reference={reference}
        initial={{ timezone, durationMinutes, attendees, date }}
        selected={slot?.startsAt}
        refreshKey={lostRaces}
        onPick={setSlot}
        onChange={() => setSlot(undefined)}
      />
      <p class="move-choice" role="status">
        {slot && recordText.moveTo(formatWhen(slot.startsAt, slot.endsAt, slot.timezone))}
      </p>
    </ConfirmDialog>
  );
}

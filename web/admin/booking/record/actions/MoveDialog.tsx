import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Scope } from "../../../../../domain/booking/state/vocabulary.ts";
import { MINUTE_MS } from "../../../../../domain/core/time/days.ts";
import { api } from "../../../../api/client.ts";
import { dateIn, formatWhen } from "../../../../language/format.ts";
import { common } from "../../../../language/strings.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { SelectField } from "../../../../ui/fields.tsx";
import { type PickedSlot, type PickerState, SlotPicker } from "../../../../ui/schedule/SlotPicker.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { TellGuestSwitch } from "../../../desk/undo/TellGuestSwitch.tsx";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import type { Place } from "../../parts/FitPicker.tsx";
import { PartField } from "../../parts/ScopeField.tsx";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps } from "../../parts/task.ts";
import { moveVisitTo, VisitTimes } from "../../parts/VisitTimes.tsx";
import { isOneOfSeveral, ownMinutesOf, wholeOf } from "../../parts/visit.ts";
import { bookingText } from "../../strings.ts";
import { recordText } from "../strings.ts";
import "./MoveDialog.css";

/** `children` choose between a visit and one of its services. */
type Props = ActionProps & { children: ComponentChildren };

function MoveOneDialog({ record: { booking, service }, settle, onClose, children }: Props): JSX.Element {
  const durationMinutes = ownMinutesOf(booking);
  const { reference, attendees, serviceTimezone: timezone } = booking;
  const day = Date.parse(booking.startsAt) > Date.now() ? dateIn(booking.startsAt, timezone) : undefined;
  const [picker, setPicker] = useState<PickerState>({ timezone, durationMinutes, attendees, date: day });
  // Each class has its own teacher.
  const people = service.capacityUnit === "seats" ? [] : service.staff;
  const [staff, setStaff] = useState((people.find(({ slug }) => slug === booking.staff) ?? people[0])?.slug);
  const person = people.find(({ slug }) => slug === staff)?.name;
  const [slot, setSlot] = useState<PickedSlot>();
  const [lostRaces, setLostRaces] = useState(0);

  const submission = useSubmit(async () => {
    if (!slot) return [{ message: recordText.chooseTime }];
    const body = { startsAt: slot.startsAt, durationMinutes: slot.durationMinutes, staff, ...tellingAtOnce() };
    const result = settle(await api("POST /api/admin/bookings/:reference/reschedule", { params: { reference }, body }));
    if (result.ok || result.code !== "slot_unavailable") return result;
    setSlot(undefined);
    setLostRaces(lostRaces + 1);
    return [{ message: result.detail }];
  });

  const when = slot && formatWhen(slot.startsAt, slot.endsAt, slot.timezone);
  const { title, submit } = recordText.move;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      {children}
      {staff && people.some(({ slug }) => slug !== booking.staff) && (
        <SelectField
          name="staff"
          label={common.labels.staff}
          value={staff}
          options={people.map(({ slug, name }) => ({ value: slug, label: name }))}
          onChange={(slug) => {
            setStaff(slug);
            setSlot(undefined);
          }}
        />
      )}
      <SlotPicker
        key={staff}
        asStaff
        service={service}
        reference={reference}
        initial={{ ...picker, staff }}
        selected={slot?.startsAt}
        refreshKey={lostRaces}
        onPick={setSlot}
        onChange={(state) => {
          setPicker(state);
          setSlot(undefined);
        }}
      />
      <p class="move-choice" role="status">
        {when && recordText.moveTo(person ? bookingText.fits.timeWith(when, person) : when)}
      </p>
      {booking.email && <TellGuestSwitch />}
    </ConfirmDialog>
  );
}

function MoveVisitDialog({ record, settle, onClose, children }: Props): JSX.Element {
  const whole = wholeOf(record);
  const zone = whole.serviceTimezone;
  const [place, setPlace] = useState<Place>();
  const submission = useSubmit(async () =>
    place ? settle(await moveVisitTo(record, place, tellingAtOnce())) : [{ message: recordText.chooseTime }],
  );
  const when = place && formatWhen(place.startsAtMs, place.startsAtMs + whole.durationMinutes * MINUTE_MS, zone);
  const person = record.service.staff.find(({ slug }) => slug === place?.staff)?.name;
  const { title, submit } = recordText.move;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={whole} />
      {children}
      <VisitTimes record={record} zone={zone} chosen={place} onPick={setPlace} />
      <p class="move-choice" role="status">
        {when && recordText.moveTo(person ? bookingText.fits.timeWith(when, person) : when)}
      </p>
      {whole.email && <TellGuestSwitch />}
    </ConfirmDialog>
  );
}

export function MoveDialog(props: ActionProps): JSX.Element {
  const [scope, setScope] = useState<Scope>("all");
  const Dialog = scope === "all" && isOneOfSeveral(props.record) ? MoveVisitDialog : MoveOneDialog;
  return (
    <Dialog {...props}>
      <PartField record={props.record} value={scope} onChange={setScope} />
    </Dialog>
  );
}

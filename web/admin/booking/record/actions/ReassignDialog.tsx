import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../../api/client.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { Radios } from "../../../../ui/choices.tsx";
import { Loaded, Notice } from "../../../../ui/states.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { useLiveLoad } from "../../../desk/live.ts";
import { TellGuestSwitch } from "../../../desk/undo/TellGuestSwitch.tsx";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps } from "../../parts/task.ts";
import { recordText } from "../strings.ts";

export function ReassignDialog({ record: { booking, service }, settle, onClose }: ActionProps): JSX.Element {
  const params = { reference: booking.reference };
  const free = useLiveLoad(
    (signal) => api("GET /api/admin/bookings/:reference/stand-ins", { params, signal }),
    [booking.reference],
  );
  // An imported visit takes up nobody's time, so it may have been with anyone.
  const others = (booking.isHistory ? service.staff : (free.data?.people ?? [])).filter(
    ({ slug }) => slug !== booking.staff,
  );
  const [chosen, setStaff] = useState<string>();
  const staff = (others.length === 1 ? others[0] : others.find(({ slug }) => slug === chosen))?.slug;

  const submission = useSubmit(async () => {
    if (!staff) return [{ field: "staff", message: recordText.choosePerson }];
    return settle(
      await api("POST /api/admin/bookings/:reference/reassign", { params, body: { staff, ...tellingAtOnce() } }),
    );
  });

  const { title, submit } = recordText.reassign;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      {service.capacityUnit === "seats" && <Notice tone="warn">{recordText.wholeClass}</Notice>}
      <Loaded load={free}>
        {() =>
          others.length === 0 ? (
            <Notice tone="warn">{recordText.nobodyFree}</Notice>
          ) : (
            <Radios
              name="staff"
              label={recordText.newPerson}
              hint={booking.staffName ? recordText.nowWith(booking.staffName) : undefined}
              value={staff}
              options={others.map(({ slug, name }) => ({ value: slug, label: name }))}
              onChange={setStaff}
            />
          )
        }
      </Loaded>
      {booking.email && <TellGuestSwitch />}
    </ConfirmDialog>
  );
}

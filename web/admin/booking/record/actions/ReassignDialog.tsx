import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../../api/client.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { Radios } from "../../../../ui/choices.tsx";
import { Notice } from "../../../../ui/states.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps } from "../../parts/task.ts";
import { recordText } from "../strings.ts";

export function ReassignDialog({ record: { booking, service }, settle, onClose }: ActionProps): JSX.Element {
  const others = service.staff.filter(({ slug }) => slug !== booking.staff);
  const [staff, setStaff] = useState(others.length === 1 ? others[0]?.slug : undefined);

  const submission = useSubmit(async () => {
    if (!staff) return [{ field: "staff", message: recordText.choosePerson }];
    const params = { reference: booking.reference };
    return settle(await api("POST /api/admin/bookings/:reference/reassign", { params, body: { staff } }));
  });

  const { title, submit } = recordText.reassign;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      {service.capacityUnit === "seats" && <Notice tone="warn">{recordText.wholeClass}</Notice>}
      <Radios
        name="staff"
        label={recordText.newPerson}
        hint={booking.staffName ? recordText.nowWith(booking.staffName) : undefined}
        value={staff}
        options={others.map(({ slug, name }) => ({ value: slug, label: name }))}
        onChange={setStaff}
      />
    </ConfirmDialog>
  );
}

import type { JSX } from "preact";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { TellGuestSwitch } from "../../../desk/undo/TellGuestSwitch.tsx";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps } from "../../parts/task.ts";
import { recordText } from "../strings.ts";
import { ChangeFields } from "./ChangeFields.tsx";
import { useChange } from "./useChange.ts";

export function ChangeDialog({ record, settle, onClose }: ActionProps): JSX.Element {
  const { booking } = record;
  const change = useChange(record);
  const submission = useSubmit(async () => {
    const problems = change.check();
    return problems.length > 0 ? problems : settle(await change.send(tellingAtOnce()));
  });

  const { title, submit } = recordText.change;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <ChangeFields change={change} zone={booking.serviceTimezone} />
      {booking.email && <TellGuestSwitch />}
    </ConfirmDialog>
  );
}

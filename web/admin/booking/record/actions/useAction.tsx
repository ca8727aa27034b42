import type { JSX } from "preact";
import { rememberChange } from "../../../../staff/changes.ts";
import { refreshLiveViews } from "../../../desk/live.ts";
import { useCommand } from "../../../desk/record/useCommand.tsx";
import { rememberWhole } from "../../../desk/remember-whole.ts";
import type { CommandResult, Task } from "../../parts/task.ts";
import type { BookingRecord } from "../record.ts";

/** Acting on one booking. `view` is the open dialog and the last outcome. */
export function useAction(
  record: BookingRecord,
  reload: () => void,
): { start: (task: Task) => void; view: JSX.Element } {
  const { open, start, close, outcome, ...command } = useCommand<Task>(reload);

  function settle({ words }: Task, result: CommandResult): CommandResult {
    if (result.ok) {
      rememberChange(result.data.booking);
      if (record.visit) void rememberWhole(result.data.booking).then(refreshLiveViews);
      refreshLiveViews();
    }
    return command.settle(result, words.done);
  }

  const view = (
    <>
      {outcome}
      {open && <open.Dialog record={record} settle={(result) => settle(open, result)} onClose={close} />}
    </>
  );
  return { start, view };
}

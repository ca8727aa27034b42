import type { FunctionComponent, JSX } from "preact";
import type { SubscriptionView } from "../../../../domain/plans/routes.ts";
import { Button } from "../../../ui/Button.tsx";
import { useCommand } from "../../desk/record/useCommand.tsx";
import { NowOrPast } from "../../desk/replay/NowOrPast.tsx";
import type { CommandName, DialogProps } from "./CommandDialog.tsx";
import { ApproveDialog, CancelDialog, RejectDialog, ResumeDialog, RevokeDialog, SuspendDialog } from "./dialogs.tsx";
import { LinkAction } from "./LinkAction.tsx";
import { isPast, type Moment } from "./record.ts";
import { subscriptionText as text } from "./strings.ts";

interface Action {
  command: CommandName;
  isOffered: (subscription: SubscriptionView) => boolean;
  Dialog: FunctionComponent<DialogProps>;
}

const isRequested = ({ status }: SubscriptionView): boolean => status === "requested";
const isSuspended = ({ status }: SubscriptionView): boolean => status === "suspended";
const isRunning = ({ status }: SubscriptionView): boolean => !["requested", "rejected", "expired"].includes(status);

const ACTIONS: Action[] = [
  { command: "approve", isOffered: isRequested, Dialog: ApproveDialog },
  { command: "reject", isOffered: isRequested, Dialog: RejectDialog },
  { command: "resume", isOffered: isSuspended, Dialog: ResumeDialog },
  { command: "suspend", isOffered: (each) => isRunning(each) && !isSuspended(each), Dialog: SuspendDialog },
  { command: "revoke", isOffered: (each) => isRunning(each) && each.cancelsAt !== null, Dialog: RevokeDialog },
  { command: "cancel", isOffered: isRunning, Dialog: CancelDialog },
];

interface Props extends Moment {
  onStep: (step: number) => void;
  reload: () => void;
}

export function Actions({ onStep, reload, ...moment }: Props): JSX.Element {
  const { record } = moment;
  const { open, start, close, settle, outcome } = useCommand<Action>(reload);
  return (
    <>
      <NowOrPast isPast={isPast(moment)} onNow={() => onStep(record.events.length)}>
        {ACTIONS.filter(({ isOffered }) => isOffered(record.subscription)).map((action) => (
          <Button
            key={action.command}
            variant={action.command === "approve" ? "primary" : "secondary"}
            onClick={() => start(action)}
          >
            {text[action.command].label}
          </Button>
        ))}
        <LinkAction subscription={record.subscription} reload={reload} />
      </NowOrPast>
      {outcome}
      {open && (
        <open.Dialog
          command={open.command}
          record={record}
          settle={(result) => settle(result, text[open.command].done)}
          onClose={close}
        />
      )}
    </>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Scope } from "../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { ReasonField } from "../../desk/ReasonField.tsx";
import { TellGuestSwitch } from "../../desk/undo/TellGuestSwitch.tsx";
import { tellingAtOnce } from "../../desk/undo/telling.ts";
import { bookingText as text } from "../strings.ts";
import { isBooked, isHold, isInLine, isOffer, isOpenInvitation, isRequest, mayCheckIn } from "./conditions.ts";
import { PartField, ScopeField } from "./ScopeField.tsx";
import { Subject } from "./Subject.tsx";
import type { Action, ActionProps, CommandResult } from "./task.ts";
import { reachOf, wholeOf } from "./visit.ts";

interface Decision extends Omit<Action, "Dialog"> {
  words: Action["words"] & { title: string; submit: string };
  command: "accept" | "check-in" | "confirm" | "reject" | "cancel";
  /** It ends what a guest has asked for, so it takes a reason for them to read. */
  isEnding?: boolean;
}

function DecisionDialog({ decision, record, settle, onClose }: ActionProps & { decision: Decision }): JSX.Element {
  const { words, command, isEnding } = decision;
  const [scope, setScope] = useState<Scope>(record.visit ? "all" : "one");
  const booking = scope === "one" ? record.booking : wholeOf(record);
  const [reason, setReason] = useState("");
  const params = { reference: booking.reference };

  function send(): Promise<CommandResult> {
    if (command === "confirm")
      return api("POST /api/admin/bookings/:reference/confirm", { params, body: { scope, ...tellingAtOnce() } });
    if (command === "accept")
      return api("POST /api/admin/bookings/:reference/accept", { params, body: tellingAtOnce() });
    if (command === "check-in")
      return api("POST /api/admin/bookings/:reference/check-in", { params, body: { scope, ...tellingAtOnce() } });
    // What was done of a visit on an earlier day stands.
    const reach = record.visit && scope === "all" ? reachOf(record).scope : scope;
    return api(`POST /api/admin/bookings/:reference/${command}`, {
      params,
      body: { reason, scope: reach, ...tellingAtOnce() },
    });
  }

  const submission = useSubmit(async () => settle(await send()));
  return (
    <ConfirmDialog title={words.title} confirmLabel={words.submit} danger={isEnding} {...{ submission, onClose }}>
      <Subject booking={booking} />
      {(isEnding || command === "confirm") && <ScopeField booking={booking} value={scope} onChange={setScope} />}
      {command === "cancel" && isEnding && <PartField record={record} value={scope} onChange={setScope} />}
      {isEnding && <ReasonField value={reason} onChange={setReason} />}
      {command !== "check-in" && booking.email && <TellGuestSwitch />}
    </ConfirmDialog>
  );
}

const actionOf = (decision: Decision): Action => ({
  ...decision,
  isForVisit: true,
  Dialog: (props) => <DecisionDialog {...props} decision={decision} />,
});

export const CONFIRM = actionOf({ words: text.confirm, command: "confirm", isOffered: isRequest, isPrimary: true });
export const REJECT = actionOf({ words: text.reject, command: "reject", isOffered: isRequest, isEnding: true });
export const CANCEL = actionOf({ words: text.cancel, command: "cancel", isOffered: isBooked, isEnding: true });
export const RELEASE = actionOf({ words: text.release, command: "cancel", isOffered: isHold });
export const ACCEPT = actionOf({ words: text.accept, command: "accept", isOffered: isOffer, isPrimary: true });
export const REMOVE = actionOf({ words: text.remove, command: "cancel", isOffered: isInLine, isEnding: true });
export const ACCEPT_INVITATION = actionOf({
  words: text.acceptInvitation,
  command: "confirm",
  isOffered: isOpenInvitation,
});
export const CHECK_IN = actionOf({
  words: text.checkIn,
  command: "check-in",
  isOffered: (booking) => mayCheckIn(booking, Date.now()),
  isPrimary: true,
});

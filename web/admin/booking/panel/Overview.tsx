import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { formatDuration } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { ErrorSummary, Form } from "../../../ui/Form.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { Link } from "../../../ui/router.tsx";
import { Notice } from "../../../ui/states.tsx";
import { bookingAddress } from "../../desk/address.ts";
import { nameOf } from "../../desk/customer/wording.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { TellGuestSwitch } from "../../desk/undo/TellGuestSwitch.tsx";
import { telling } from "../../desk/undo/telling.ts";
import { useUndoable } from "../../desk/undo/useUndoable.ts";
import { isBooked } from "../parts/conditions.ts";
import { ACCEPT, ACCEPT_INVITATION, RELEASE, REMOVE } from "../parts/decisions.tsx";
import { notesOf } from "../parts/load-record.ts";
import * as steps from "../parts/steps.ts";
import { conclude, useStep } from "../parts/useStep.ts";
import { wholeOf } from "../parts/visit.ts";
import { ChangeFields } from "../record/actions/ChangeFields.tsx";
import { useAction } from "../record/actions/useAction.tsx";
import { type Change, mayChange } from "../record/actions/useChange.ts";
import { useNote } from "../record/actions/useNote.ts";
import { VERIFY } from "../record/actions/verify.tsx";
import type { BookingRecord } from "../record/record.ts";
import { recordText } from "../record/strings.ts";
import { MoreActions } from "./MoreActions.tsx";
import { PartActions } from "./PartActions.tsx";
import { Summary } from "./Summary.tsx";
import { panelText as text } from "./strings.ts";

export type View = "overview" | "move" | "moveAlone" | "pay" | "again" | "waitlist";

interface Props {
  record: BookingRecord;
  change: Change;
  zone: string;
  onView: (view: View) => void;
  onOpen: (reference: string, startsAtMs: number) => void;
}

/** The first of these that is offered is what the desk most likely wants. */
const FORWARD = [steps.APPROVE, steps.ARRIVE, steps.REINSTATE, steps.UNDO_NO_SHOW];
const OTHER = [
  steps.DECLINE,
  steps.NO_SHOW,
  steps.UNDO_CHECK_IN,
  steps.CALL_OFF,
  steps.CALL_OFF_VISIT,
  steps.CALL_OFF_DATE,
];
/** These cannot be undone, so they ask. */
const ASKING = [VERIFY, ACCEPT, ACCEPT_INVITATION, REMOVE, RELEASE];

const describeWork = ({ serviceName, durationMinutes, staffName }: BookingView): string =>
  text.changed([serviceName, formatDuration(durationMinutes), staffName].filter(Boolean).join(" · "));

function ChangeForm({ change, zone, onView }: Pick<Props, "change" | "zone" | "onView">): JSX.Element {
  const submission = useUndoable(nameOf(change.booking), async () => {
    const problems = change.check();
    if (problems.length > 0) return problems;
    const result = await conclude(await change.send(telling()), describeWork);
    if (result.ok) change.reset();
    return result;
  });
  const hasNoRoom = Boolean(change.free.data) && !change.fit && !(change.needsPerson && change.free.data?.fits.length);

  function keep(): void {
    change.reset();
    submission.clear();
  }

  return (
    <Form submission={submission} class="stack panel-part">
      <ChangeFields change={change} zone={zone} />
      {change.isChanged && (
        <div class="desk-row">
          <Button onClick={keep}>{text.keep}</Button>
          {hasNoRoom ? (
            <Button key="find" variant="primary" onClick={() => onView("moveAlone")}>
              {text.findTime}
            </Button>
          ) : (
            <Button type="submit" variant="primary" busy={submission.busy}>
              {recordText.change.submit}
            </Button>
          )}
        </div>
      )}
    </Form>
  );
}

function NoteForm({ reference }: { reference: string }): JSX.Element {
  const { text: note, setText, submission } = useNote(reference, refreshLiveViews);
  return (
    <Form submission={submission} class="stack">
      <div class="panel-note-form">
        <TextField name="text" label={text.noteLabel} autocomplete="off" value={note} onChange={setText} />
        <Button type="submit" busy={submission.busy}>
          {recordText.notes.submit}
        </Button>
      </div>
    </Form>
  );
}

export function Overview({ record, warning, ...props }: Props & { warning: string | null | undefined }): JSX.Element {
  const { service, customer } = record;
  const booking = wholeOf(record);
  const { run, busy, problems } = useStep(booking);
  const { start, view: dialog } = useAction(record, refreshLiveViews);
  const isOwing = (booking.account?.balanceMinor ?? 0) > 0;
  // With nothing owing there may still be a tip.
  const mayPay = booking.stage === "booked" && booking.price !== null && (isOwing || booking.checkedInAt !== null);
  const mayWait = service.waitlist && isBooked(booking) && Date.parse(booking.startsAt) > Date.now();
  const forward = FORWARD.find(({ isOffered }) => isOffered(booking));

  const stepButton = (step: steps.Step): JSX.Element => (
    <Button
      key={step.words.label}
      variant={step === forward ? "primary" : "secondary"}
      busy={busy}
      onClick={(click) => run(step, click)}
    >
      {step.words.label}
    </Button>
  );
  const viewButton = (view: View, label: string, isPrimary = false): JSX.Element => (
    <Button
      key={view}
      variant={isPrimary ? "primary" : "secondary"}
      onClick={(click) => click.detail > 1 || props.onView(view)}
    >
      {label}
    </Button>
  );

  return (
    <>
      <Summary record={{ ...record, events: notesOf(record) }} zone={props.zone} onOpen={props.onOpen} />
      {warning && <Notice tone="warn">{warning}</Notice>}
      <ErrorSummary problems={problems} />
      {dialog}
      <div>
        <div class="panel-actions">
          {forward && stepButton(forward)}
          {ASKING.filter(({ isOffered }) => isOffered(booking, service)).map((action) => (
            <Button
              key={action.words.label}
              variant={action.isPrimary ? "primary" : "secondary"}
              onClick={() => start(action)}
            >
              {action.words.label}
            </Button>
          ))}
          {mayPay && viewButton("pay", text.pay.label, isOwing && booking.checkedInAt !== null)}
          {isBooked(booking) && viewButton("move", text.move)}
          {customer && viewButton("again", text.again)}
          {OTHER.filter(({ isOffered }) => isOffered(booking)).map(stepButton)}
          {mayWait && viewButton("waitlist", text.waitlist)}
        </div>
        {booking.email && <TellGuestSwitch />}
      </div>
      {record.visit && <PartActions record={record} onMove={() => props.onView("moveAlone")} />}
      {mayChange(record.booking, service) && <ChangeForm {...props} />}
      {/* With the guest's details gone, no later erasure could find a new note. */}
      {booking.name !== null && <NoteForm reference={record.booking.reference} />}
      <div>
        <MoreActions record={record} start={start} />
        <Link class="panel-link" href={bookingAddress(record.booking.reference)}>
          {text.fullPage}
        </Link>
      </div>
    </>
  );
}

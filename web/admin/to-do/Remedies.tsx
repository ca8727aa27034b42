import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import type { ToDoItem } from "../../../domain/to-do/routes.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { ErrorSummary } from "../../ui/Form.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import { ACCEPT, CONFIRM, REJECT, REMOVE } from "../booking/parts/decisions.tsx";
import type { Action } from "../booking/parts/task.ts";
import { REFUND } from "../booking/record/actions/MoneyDialog.tsx";
import type { Ask } from "../booking/requests/useAnswers.tsx";
import { bookingText } from "../booking/strings.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { refreshLiveViews } from "../desk/live.ts";
import { desk } from "../desk/strings.ts";
import { telling } from "../desk/undo/telling.ts";
import { ClassActions } from "../disruptions/ClassActions.tsx";
import { NewTimes } from "../disruptions/NewTimes.tsx";
import { disruptionText } from "../disruptions/strings.ts";
import { useRemedy } from "../disruptions/useRemedy.ts";
import { toDoText as text } from "./strings.ts";

export interface RemedyProps {
  item: ToDoItem;
  /** The item's first, or the parts of its visit as one. */
  booking: BookingView;
  ask: Ask;
  onSettled: (isSettled: boolean) => void;
}

/** Confirming one date is one click. The rest asks first: for a reason, for which dates, or since it has no undo. */
function YesOrNo({ booking, ask, onSettled, yes, no }: RemedyProps & { yes: Action; no: Action }): JSX.Element {
  const { apply, busy, problems } = useRemedy(nameOf(booking), onSettled);
  const name = nameOf(booking);
  const params = { reference: booking.reference };
  const confirm = {
    send: () => api("POST /api/admin/bookings/:reference/confirm", { params, body: telling() }),
    say: () => bookingText.outcome(name, yes.words.done),
  };
  const agree = (): void => (yes === CONFIRM && !booking.series ? apply(confirm) : ask(yes, booking));
  return (
    <div class="disruption-lines">
      <ErrorSummary problems={problems} />
      <div class="cluster">
        <Button variant="primary" busy={busy} aria-label={desk.actOn(yes.words.label, name)} onClick={agree}>
          {yes.words.label}
        </Button>
        <Button aria-label={desk.actOn(no.words.label, name)} onClick={() => ask(no, booking)}>
          {no.words.label}
        </Button>
      </div>
    </div>
  );
}

/** For a guest whom mail has not reached. */
function Unreached({ item, booking, onSettled }: RemedyProps): JSX.Element {
  const [retried, setRetried] = useState<number>();
  const name = nameOf(booking);
  const params = { reference: booking.reference };
  const noting = useSubmit(async () => {
    const result = await api("POST /api/admin/bookings/:reference/notes", { params, body: { text: text.toldNote } });
    if (result.ok) onSettled(true);
    refreshLiveViews();
    return result;
  });
  const retrying = useSubmit(async () => {
    const result = await api("POST /api/admin/bookings/:reference/retry-deliveries", { params, body: {} });
    if (result.ok) setRetried(result.data.retried);
    return result;
  });
  return (
    <div class="disruption-lines">
      <ErrorSummary problems={noting.problems.length > 0 ? noting.problems : retrying.problems} />
      <div class="cluster">
        <Button busy={noting.busy} aria-label={desk.actOn(text.told, name)} onClick={noting.submit}>
          {text.told}
        </Button>
        {item.kind === "mail" && (
          <Button busy={retrying.busy} aria-label={desk.actOn(text.retry, name)} onClick={retrying.submit}>
            {text.retry}
          </Button>
        )}
      </div>
      <p class="muted small" role="status">
        {retried !== undefined && (retried > 0 ? text.retried : desk.notifications.nothingToRetry)}
      </p>
    </div>
  );
}

const OWED_REFUND: Action = { ...REFUND, isOffered: ({ account }) => (account?.balanceMinor ?? 0) < 0 };

function Refund({ booking, ask }: RemedyProps): JSX.Element {
  const { label } = REFUND.words;
  return (
    <div class="cluster">
      <Button aria-label={desk.actOn(label, nameOf(booking))} onClick={() => ask(OWED_REFUND, booking)}>
        {label}
      </Button>
    </div>
  );
}

function HandOver({ booking, staff, onSettled }: RemedyProps & { staff: { slug: string; name: string } }): JSX.Element {
  const { apply, busy, problems } = useRemedy(nameOf(booking), onSettled);
  const params = { reference: booking.reference };
  const handOver = {
    send: () =>
      api("POST /api/admin/bookings/:reference/reassign", { params, body: { staff: staff.slug, ...telling() } }),
    say: () => disruptionText.remedies.given(booking.serviceName, staff.name),
  };
  const label = disruptionText.remedies.giveTo(staff.name);
  return (
    <div class="disruption-lines">
      <ErrorSummary problems={problems} />
      <Button busy={busy} aria-label={desk.actOn(label, booking.serviceName)} onClick={() => apply(handOver)}>
        {label}
      </Button>
    </div>
  );
}

/** A class moves nowhere: it gets another teacher, or is called off. */
function StrandedClass(props: RemedyProps): JSX.Element {
  const { item, booking, onSettled } = props;
  const { reference, startsAt } = booking;
  const lacksTeacher = item.reason === "staff_removed" || (item.absentName ?? "") === booking.staffName;
  const standIns = useLoad(
    (signal) =>
      lacksTeacher ? api("GET /api/admin/bookings/:reference/stand-ins", { params: { reference }, signal }) : null,
    [lacksTeacher, reference],
  );
  const colleagues = standIns.data?.people ?? [];
  return (
    <div class="disruption-lines">
      {colleagues.length > 0 && (
        <div class="cluster">
          {colleagues.map((staff) => (
            <HandOver key={staff.slug} {...props} staff={staff} />
          ))}
        </div>
      )}
      <ClassActions
        service={booking.service}
        startsAtMs={Date.parse(startsAt)}
        zone={booking.serviceTimezone}
        onDone={(kind) => kind === "callOff" && onSettled(true)}
      />
    </div>
  );
}

export function Remedies(props: RemedyProps): JSX.Element {
  const { item, booking, onSettled } = props;
  if (item.kind === "request") return <YesOrNo {...props} yes={CONFIRM} no={REJECT} />;
  if (item.kind === "offer") return <YesOrNo {...props} yes={ACCEPT} no={REMOVE} />;
  if (item.kind === "refund") return <Refund {...props} />;
  if (item.kind !== "stranded") return <Unreached {...props} />;
  if (item.isWholeClass) return <StrandedClass {...props} />;
  return <NewTimes booking={item.bookings[0] ?? booking} onSettled={onSettled} zone={booking.serviceTimezone} />;
}

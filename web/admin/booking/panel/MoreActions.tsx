import type { JSX } from "preact";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import { customerAddress } from "../../desk/customer/address.ts";
import { deskCustomer } from "../../desk/customer/strings.ts";
import { isBooked, isRequest } from "../parts/conditions.ts";
import { CONFIRM, REJECT } from "../parts/decisions.tsx";
import { Fold } from "../parts/Fold.tsx";
import { type Action, isOfferedOn, type Task } from "../parts/task.ts";
import { wholeOf } from "../parts/visit.ts";
import { ADJUST } from "../record/actions/AdjustDialog.tsx";
import { CANCEL_ANY, EDIT, REASSIGN } from "../record/actions/actions.ts";
import { ADD_ONS, ANSWERS } from "../record/actions/amendments.tsx";
import { LINK } from "../record/actions/link.tsx";
import { REFUND } from "../record/actions/MoneyDialog.tsx";
import { ADD_PARTICIPANT } from "../record/actions/participants.tsx";
import { RETURN_CREDIT } from "../record/actions/return-credit.tsx";
import { mayChange } from "../record/actions/useChange.ts";
import type { BookingRecord } from "../record/record.ts";
import { panelText as text } from "./strings.ts";

const named = (task: Task, label: string): Task => ({ ...task, words: { ...task.words, label } });

function tasksFor(record: BookingRecord): Task[] {
  const { booking, service } = record;
  const whole = wholeOf(record);
  const { account, price, series } = whole;
  const offered = (action: Action): Task | false => isOfferedOn(record, action) && action;
  const tasks = [
    offered(EDIT),
    !mayChange(booking, service) && offered(REASSIGN),
    isBooked(booking) && service.questions.length > 0 && ANSWERS,
    isBooked(booking) && service.addOns.length > 0 && ADD_ONS,
    isBooked(booking) && service.attendees.max > 1 && ADD_PARTICIPANT,
    booking.stage === "booked" && price !== null && ADJUST,
    Boolean(account?.paidMinor || account?.tipsMinor) && REFUND,
    offered(RETURN_CREDIT),
    offered(LINK),
    isRequest(booking) && series !== null && named(CONFIRM, text.confirmDates),
    isRequest(whole) && named(REJECT, text.rejectWithReason),
    offered(CANCEL_ANY) && named(CANCEL_ANY, series ? text.cancelDates : text.cancelWithReason),
  ];
  return tasks.filter((task) => task !== false);
}

/** What is seldom done at the desk, through the dialogs of the booking's page. */
export function MoreActions({ record, start }: { record: BookingRecord; start: (task: Task) => void }): JSX.Element {
  return (
    <Fold title={text.more}>
      <div class="desk-row">
        {tasksFor(record).map((task) => (
          <Button key={task.words.label} onClick={() => start(task)}>
            {task.words.label}
          </Button>
        ))}
        {record.customer && (
          <Link class="button" href={customerAddress(record.customer.id)}>
            {deskCustomer.record}
          </Link>
        )}
      </div>
    </Fold>
  );
}

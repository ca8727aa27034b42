import type { JSX } from "preact";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { formatMoney } from "../../../../language/money.ts";
import { isBooked } from "../../parts/conditions.ts";
import type { Task } from "../../parts/task.ts";
import { bookingText } from "../../strings.ts";
import { ADJUST } from "../actions/AdjustDialog.tsx";
import { ADD_ONS } from "../actions/amendments.tsx";
import { PAYMENT, REFUND } from "../actions/MoneyDialog.tsx";
import { accountLines } from "../lines.ts";
import type { PanelProps } from "../record.ts";
import { LineList, Panel } from "./Panel.tsx";

export const billTasksOf = ({ stage, account }: BookingView): (Task | false)[] => [
  stage === "booked" && PAYMENT,
  Boolean(account?.paidMinor || account?.tipsMinor) && REFUND,
  stage === "booked" && ADJUST,
];

/** Of a visit it shows this service's share. The bill is settled on the visit's card. */
export function Money(props: PanelProps): JSX.Element {
  const { booking, service, visit } = props.record;
  const hasAddOns = service.addOns.length > 0 || Boolean(booking.price?.addOns.length);
  const tasks = [...(visit ? [] : billTasksOf(booking)), isBooked(booking) && hasAddOns && ADD_ONS];
  const title = visit ? bookingText.visit.share(booking.serviceName) : bookingText.money.title;
  return (
    <Panel {...props} title={title} tasks={tasks}>
      {() => (
        <LineList
          lines={accountLines}
          moment={props}
          absent={booking.price && formatMoney(0, booking.price.currency)}
        />
      )}
    </Panel>
  );
}

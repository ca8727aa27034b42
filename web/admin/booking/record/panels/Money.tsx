import type { JSX } from "preact";
import { isBooked } from "../../parts/conditions.ts";
import { bookingText } from "../../strings.ts";
import { ADD_ONS } from "../actions/amendments.tsx";
import { PAYMENT, REFUND } from "../actions/MoneyDialog.tsx";
import { accountLines, type Lines, priceLines } from "../lines.ts";
import type { PanelProps } from "../record.ts";
import { LineList, Panel } from "./Panel.tsx";

const lines: Lines = (booking) => [...priceLines(booking), ...accountLines(booking)];

export function Money(props: PanelProps): JSX.Element {
  const { booking, service } = props.record;
  const hasAddOns = service.addOns.length > 0 || Boolean(booking.price?.addOns.length);
  const tasks = [
    booking.stage === "booked" && PAYMENT,
    Boolean(booking.account?.paidMinor) && REFUND,
    isBooked(booking) && hasAddOns && ADD_ONS,
  ];
  return (
    <Panel {...props} title={bookingText.money.title} tasks={tasks}>
      {() => <LineList lines={lines} moment={props} />}
    </Panel>
  );
}

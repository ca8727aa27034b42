import type { JSX } from "preact";
import { formatMoney } from "../../../../language/money.ts";
import { isBooked } from "../../parts/conditions.ts";
import { bookingText } from "../../strings.ts";
import { ADJUST } from "../actions/AdjustDialog.tsx";
import { ADD_ONS } from "../actions/amendments.tsx";
import { PAYMENT, REFUND } from "../actions/MoneyDialog.tsx";
import { accountLines } from "../lines.ts";
import type { PanelProps } from "../record.ts";
import { LineList, Panel } from "./Panel.tsx";

export function Money(props: PanelProps): JSX.Element {
  const { booking, service } = props.record;
  const hasAddOns = service.addOns.length > 0 || Boolean(booking.price?.addOns.length);
  const tasks = [
    booking.stage === "booked" && PAYMENT,
    Boolean(booking.account?.paidMinor || booking.account?.tipsMinor) && REFUND,
    booking.stage === "booked" && ADJUST,
    isBooked(booking) && hasAddOns && ADD_ONS,
  ];
  return (
    <Panel {...props} title={bookingText.money.title} tasks={tasks}>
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

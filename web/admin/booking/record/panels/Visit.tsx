import type { JSX } from "preact";
import { Statement } from "../../../../ui/booking/Statement.tsx";
import { Link } from "../../../../ui/router.tsx";
import { bookingAddress } from "../../../desk/address.ts";
import { VisitParts } from "../../parts/VisitParts.tsx";
import { wholeOf } from "../../parts/visit.ts";
import { bookingText } from "../../strings.ts";
import { isPast, type PanelProps } from "../record.ts";
import { billTasksOf } from "./Money.tsx";
import { Panel } from "./Panel.tsx";

/** Every service of the booking's visit, and their one bill. */
export function Visit(props: PanelProps): JSX.Element {
  const { booking, visit } = props.record;
  const whole = wholeOf(props.record);
  const { account, price } = whole;
  return (
    <Panel {...props} title={bookingText.visit.title} tasks={price ? billTasksOf(whole) : []}>
      {() => (
        <>
          {isPast(props) && <p class="muted small">{bookingText.visit.asOfNow}</p>}
          <VisitParts
            parts={visit?.bookings ?? []}
            zone={booking.serviceTimezone}
            isBilled
            current={booking.reference}
            linkTo={({ reference, serviceName }) => <Link href={bookingAddress(reference)}>{serviceName}</Link>}
          />
          {account && price && <Statement account={account} currency={price.currency} />}
        </>
      )}
    </Panel>
  );
}

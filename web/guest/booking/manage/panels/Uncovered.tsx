import type { JSX } from "preact";
import { isLive } from "../../../../../domain/booking/state/vocabulary.ts";
import { formatMoney } from "../../../../language/money.ts";
import { priceOfAll } from "../../../../ui/booking/visit-terms.ts";
import { Notice } from "../../../../ui/states.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.account;

/** For a booking that has lost its plan's cover. It comes first, since it is why the guest is here. */
export function Uncovered({ ahead }: Managed): JSX.Element | null {
  const uncovered = ahead.filter(({ booking }) => booking.formerSubscription && isLive(booking.status));
  const [formerSubscription, price] = [
    uncovered[0]?.booking.formerSubscription,
    priceOfAll(uncovered.map(({ booking }) => booking.price)),
  ];
  if (!formerSubscription) return null;
  return (
    <Notice tone="warn">
      <p>{words.uncovered(formerSubscription.planName)}</p>
      {price && <p>{words.ordinaryPrice(formatMoney(price.totalMinor, price.currency))}</p>}
    </Notice>
  );
}

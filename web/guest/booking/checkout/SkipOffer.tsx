import type { JSX } from "preact";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import { updateChoice } from "../../draft/draft.ts";
import { stepHref } from "../choose/steps.ts";
import { datesFor, type Order, repeatFor } from "./order.ts";
import { checkout } from "./strings.ts";

interface Props {
  order: Order;
  onSkip: () => void;
}

/** The ways on from a series that was refused. Skipping books nothing: the guest sees the new total first. */
export function SkipOffer({ order, onSkip }: Props): JSX.Element | null {
  const repeat = repeatFor(order);
  if (!repeat?.refused?.length) return null;
  const { refused, ...kept } = repeat;
  const skip = [...kept.skip, ...refused];

  function skipRefused(): void {
    updateChoice(order.service, { repeat: { ...kept, skip } });
    onSkip();
  }

  return (
    <div class="cluster">
      {datesFor(order).some(({ date }) => !skip.includes(date)) && (
        <Button variant="primary" onClick={skipRefused}>
          {checkout.repeat.skip(refused.length)}
        </Button>
      )}
      <Link class="button" href={stepHref(order.service, "time")}>
        {checkout.changeTime}
      </Link>
    </div>
  );
}

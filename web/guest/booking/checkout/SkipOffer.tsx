import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { updateChoice } from "../../draft/draft.ts";
import { stepHref } from "../choose/steps.ts";
import { datesFor, repeatFor } from "./order.ts";
import { checkout } from "./strings.ts";

interface Props {
  service: ServiceView;
  slot: PickedSlot;
  onSkip: () => void;
}

/** The ways on from a series that was refused. Skipping books nothing: the guest sees the new total first. */
export function SkipOffer({ service, slot, onSkip }: Props): JSX.Element | null {
  const repeat = repeatFor(service);
  if (!repeat?.refused?.length) return null;
  const { refused, ...kept } = repeat;
  const skip = [...kept.skip, ...refused];

  function skipRefused(): void {
    updateChoice(service, { repeat: { ...kept, skip } });
    onSkip();
  }

  return (
    <div class="cluster">
      {datesFor(service, slot).some(({ date }) => !skip.includes(date)) && (
        <Button variant="primary" onClick={skipRefused}>
          {checkout.repeat.skip(refused.length)}
        </Button>
      )}
      <Link class="button" href={stepHref(service, "time")}>
        {checkout.changeTime}
      </Link>
    </div>
  );
}

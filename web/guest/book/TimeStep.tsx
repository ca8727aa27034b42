import type { JSX } from "preact";
import type { ServiceView } from "../../../domain/api/views.ts";
import { booking } from "../../strings/booking.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { navigate } from "../../ui/router.tsx";
import { type PickedSlot, SlotPicker } from "../../ui/slots/SlotPicker.tsx";
import { checkDetails } from "./details.ts";
import { choiceFor, chooseSlot, draft, updateChoice } from "./draft.ts";
import { Progress } from "./Progress.tsx";
import { stepHref } from "./steps.ts";

interface Props {
  service: ServiceView;
  /** The guest has reached for the calendar, so the next step will soon be wanted. */
  onInterest: () => void;
}

export function TimeStep({ service, onInterest }: Props): JSX.Element {
  const { picker, slot } = choiceFor(service);

  function pick(picked: PickedSlot): void {
    chooseSlot(service, picked);
    // Someone who only came back to change the time need not pass their details again.
    const hasDetails = slot && checkDetails(service, draft.value.details).length === 0;
    navigate(stepHref(service, hasDetails ? "review" : "details"));
  }

  return (
    <div class="stack-large" onPointerOver={onInterest} onFocusIn={onInterest}>
      <Progress at="time" service={service} />
      <div class="stack">
        <PageTitle title={booking.timeTitle(service.name)} />
        {service.description && <p class="muted description">{service.description}</p>}
      </div>
      <SlotPicker
        service={service}
        initial={picker}
        selected={slot?.startsAt}
        onPick={pick}
        onChange={(state) => updateChoice(service, { picker: state })}
      />
    </div>
  );
}

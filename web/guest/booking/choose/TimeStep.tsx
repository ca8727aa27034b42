import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { unanswered } from "../../../api/send.ts";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { navigate } from "../../../ui/router.tsx";
import { type PickedSlot, type PickerState, SlotPicker } from "../../../ui/schedule/SlotPicker.tsx";
import { choiceFor, chooseSlot, draft, isRunning, updateChoice } from "../../draft/draft.ts";
import { Progress } from "./Progress.tsx";
import { stepHref } from "./steps.ts";
import { booking } from "./strings.ts";
import { isOnlyAtVenue } from "./venue.ts";

interface Props {
  service: ServiceView;
  /** The guest has reached for the calendar, so the next step will soon be wanted. */
  onInterest: () => void;
}

export function TimeStep({ service, onInterest }: Props): JSX.Element {
  const { picker, slot } = choiceFor(service);
  const { hold, details, date, isInstant } = draft.value;
  const wish = hold?.wish.service === service.slug ? hold.wish : undefined;
  const isHeldFor = (options?: PickerState): boolean =>
    wish?.attendees === options?.attendees && wish?.staff === options?.staff;
  const own = wish && isRunning(hold?.grant) ? { ...hold.grant, startsAt: wish.startsAt } : undefined;

  function pick(picked: PickedSlot, isFull: boolean): void {
    chooseSlot(service, picked, isFull);
    // Someone who only came back to change the time need not pass their details again. The review checks them.
    navigate(stepHref(service, isInstant || (slot && details.consent) ? "review" : "details"));
  }

  function change(state: PickerState): void {
    updateChoice(service, { picker: state });
    // A hold for another party or person would only stand in its own guest's way.
    if (wish && !isHeldFor(state)) void import("./hold.ts").then((file) => file.releaseHold(), unanswered);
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
        initial={{ timezone: isOnlyAtVenue(service) ? service.timezone : undefined, ...picker, ...(date && { date }) }}
        selected={slot?.startsAt}
        hold={own}
        withWaitlist={service.waitlist}
        onPick={pick}
        onChange={change}
      />
    </div>
  );
}

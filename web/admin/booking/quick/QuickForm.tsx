import type { ComponentProps, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MINUTE_MS } from "../../../../domain/core/time/days.ts";
import { formatDuration } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { Button } from "../../../ui/Button.tsx";
import { AddOnFields } from "../../../ui/booking/AddOnFields.tsx";
import { QuestionFields } from "../../../ui/booking/QuestionFields.tsx";
import { Checkbox } from "../../../ui/choices.tsx";
import { Form } from "../../../ui/Form.tsx";
import type { Problem } from "../../../ui/useSubmit.ts";
import { lastVisitOf } from "../../desk/customer/again.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { TellGuestSwitch } from "../../desk/undo/TellGuestSwitch.tsx";
import { telling } from "../../desk/undo/telling.ts";
import { CallerSearch } from "../new/CallerSearch.tsx";
import { PlanFields } from "../new/PlanFields.tsx";
import { RepeatFields } from "../new/RepeatFields.tsx";
import type { DeskService } from "../new/services.ts";
import { newBookingText } from "../new/strings.ts";
import { useBasket } from "../new/useBasket.ts";
import { type Call, type Made, useCall } from "../new/useCall.ts";
import { useCaller } from "../new/useCaller.ts";
import { IdentityFields, VisitFields } from "../parts/ContactFields.tsx";
import { Fold } from "../parts/Fold.tsx";
import { ShortWhen } from "../parts/ShortWhen.tsx";
import { type Again, contactOfTyped, type Gap } from "./gap.ts";
import { LaterPlacing, OtherTimes, PlacingFields, Remark } from "./PlacingFields.tsx";
import { quickText as text } from "./strings.ts";
import { type Placing, usePlacing } from "./usePlacing.ts";
import { useTypedCaller } from "./useTypedCaller.ts";

interface Props {
  services: DeskService[];
  first: DeskService;
  gap: Gap;
  zone: string;
  again: Again | undefined;
  onBooked: (made: Made) => Promise<void>;
  onOutdated: () => void;
}

/** The fields that are always in sight. A problem with any other opens the fold. */
const IN_SIGHT = ["customer", "service", "startsAt", "durationMinutes", "staff", "attendees"];
const IDENTITY = ["name", "nameReading", "phone", "email"];

const contactOf = ({ contact, modes, change }: Call): ComponentProps<typeof IdentityFields> => ({
  contact,
  modes,
  onChange: (typed) => change({ contact: typed }),
});

const Questions = ({
  call: { service, answers, change },
  required,
}: {
  call: Call;
  required: boolean;
}): JSX.Element => (
  <QuestionFields
    isStaff
    questions={service.questions.filter((question) => question.required === required)}
    value={answers}
    onChange={(typed) => change({ answers: typed })}
  />
);

/** Starts at the first field that the search's text did not fill. */
function NewCaller({ call, onSearch }: { call: Call; onSearch: () => void }): JSX.Element {
  const fields = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () =>
      [...(fields.current?.querySelectorAll("input") ?? [])]
        .find(({ value, name }) => !value && name !== "nameReading")
        ?.focus(),
    [],
  );
  return (
    <div ref={fields} class="stack quick-new-caller">
      <Button variant="quiet" onClick={onSearch}>
        {text.findInstead}
      </Button>
      <IdentityFields {...contactOf(call)} />
    </div>
  );
}

function MoreDetails({ call }: { call: Call }): JSX.Element {
  const { service, caller, basket, repeat, dates, invite, isWaiting, change, submission } = call;
  const inSight = caller.customer ? IN_SIGHT : [...IN_SIGHT, ...IDENTITY];
  return (
    <Fold title={text.more} isWanted={submission.problems.some(({ field }) => field && !inSight.includes(field))}>
      {caller.customer && <IdentityFields {...contactOf(call)} />}
      <VisitFields {...contactOf(call)} />
      <Questions call={call} required={false} />
      <AddOnFields service={service} value={basket.addOns} onChange={basket.setAddOns} />
      {!isWaiting && basket.later.length === 0 && (
        <RepeatFields value={repeat} dates={dates} onChange={(chosen) => change({ repeat: chosen })} />
      )}
      {!isWaiting && !repeat && (
        <Checkbox
          name="invite"
          label={newBookingText.invite}
          value={invite}
          onChange={(is) => change({ invite: is })}
        />
      )}
    </Fold>
  );
}

/** What the button will do, to be read back to the caller. */
function Footer({ call, placing, zone }: { call: Call; placing: Placing; zone: string }): JSX.Element {
  const { caller, slot, basket, quote, contact, invite, repeat, isWaiting, submission } = call;
  const amount = quote.total && formatMoney(quote.total.totalMinor, quote.total.currency);
  const person = placing.staff ? undefined : placing.service.staff.find(({ slug }) => slug === slot?.staff)?.name;
  const minutes = slot ? (Date.parse(slot.endsAt) - Date.parse(slot.startsAt)) / MINUTE_MS : 0;
  const services = call.services.map(({ name }) => name);
  const facts = [
    services.length > 1 && services.join(" + "),
    slot && minutes !== placing.durationMinutes && formatDuration(minutes),
    person,
  ].filter(Boolean);
  const booking = invite && !repeat ? newBookingText.submitInvitation : newBookingText.submit;
  return (
    <div class="quick-footer">
      <Remark {...{ placing, basket, zone }} />
      <p role="status">{slot ? <ShortWhen {...slot} zone={zone} /> : newBookingText.noTime}</p>
      {facts.length > 0 && <p class="muted">{facts.join(" · ")}</p>}
      {caller.customer && contact.name !== caller.customer.name && <p>{text.forGuest(contact.name)}</p>}
      {isWaiting && contact.name && !contact.email && <p class="muted">{text.cannotMail}</p>}
      <div class="desk-row">
        <TellGuestSwitch />
        {amount && <p class="quick-price">{quote.isLeast ? newBookingText.from(amount) : amount}</p>}
      </div>
      <Button type="submit" variant="primary" busy={submission.busy}>
        {isWaiting ? text.wait : booking}
      </Button>
    </div>
  );
}

export function QuickForm({ services, first, gap, zone, again, onBooked, onOutdated }: Props): JSX.Element {
  const [id, setId] = useState(again?.customer);
  const [isNew, setNew] = useState(false);
  const caller = useCaller(id ?? null, setId);
  const lastVisit = lastVisitOf(caller.record.data)?.[0];
  const basket = useBasket(services, again?.later);
  const placing = usePlacing({ services, first, gap, zone, again, basket, lastVisit });
  const { service, slot, line, choose } = placing;

  const problems: Problem[] = [];
  if (!id && !isNew) problems.push({ field: "customer", message: text.chooseCaller });
  if (placing.startsAtMs === undefined) problems.push({ message: newBookingText.chooseTime });
  else if (!slot) problems.push({ field: "startsAt", message: text.badTime });
  const call = useCall({
    ...{ caller, service, basket, telling, problems, onBooked, onOutdated },
    ...(line ? { slot: line, isWaiting: true } : { slot, offGrid: true }),
    guestName: id === again?.customer ? again?.name : undefined,
    onLost: refreshLiveViews,
  });

  function takeAsNew(typed: string): void {
    call.change({ contact: { ...call.contact, ...contactOfTyped(typed) } });
    call.submission.clear();
    setNew(true);
  }

  const { submission, onType } = useTypedCaller(call.submission, takeAsNew);

  return (
    <Form submission={submission} class="stack quick-form">
      {call.taken.length > 0 && <Button onClick={call.skipTaken}>{newBookingText.repeat.skipTaken}</Button>}
      {isNew ? (
        <NewCaller call={call} onSearch={() => setNew(false)} />
      ) : (
        <CallerSearch
          caller={caller}
          service={service.slug}
          onService={(slug) => choose({ service: slug, durationMinutes: undefined })}
          onNew={takeAsNew}
          onType={onType}
        />
      )}
      <PlacingFields {...{ placing, basket, services, gap }} />
      <PlanFields
        offers={call.offers}
        chosen={call.plan}
        isSeries={call.dates.length > 0}
        onChange={(wantedPlan) => call.change({ wantedPlan })}
      />
      <Questions call={call} required />
      <LaterPlacing {...{ placing, basket, services, zone }} />
      <div>
        <OtherTimes {...{ placing, basket, gap, zone }} />
        <MoreDetails call={call} />
      </div>
      {placing.startsAtMs !== undefined && <Footer call={{ ...call, submission }} placing={placing} zone={zone} />}
    </Form>
  );
}

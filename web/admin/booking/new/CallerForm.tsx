import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { CustomerSummary } from "../../../../domain/customers/routes.ts";
import { dateIn, formatTime, formatWhen } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { AddOnFields } from "../../../ui/booking/AddOnFields.tsx";
import { QuestionFields } from "../../../ui/booking/QuestionFields.tsx";
import { Checkbox } from "../../../ui/choices.tsx";
import { Form } from "../../../ui/Form.tsx";
import { SelectField } from "../../../ui/fields.tsx";
import { navigate, url } from "../../../ui/router.tsx";
import { SlotPicker } from "../../../ui/schedule/SlotPicker.tsx";
import { againAddress, type LastVisit, laterPartsOf, linkedParts } from "../../desk/customer/again.ts";
import { TellGuestSwitch } from "../../desk/undo/TellGuestSwitch.tsx";
import { tellingAtOnce } from "../../desk/undo/telling.ts";
import { ContactFields } from "../parts/ContactFields.tsx";
import { CallerSearch } from "./CallerSearch.tsx";
import { LaterFields } from "./LaterFields.tsx";
import { PlanFields } from "./PlanFields.tsx";
import { linkedChoice, linkedSlot } from "./prefill.ts";
import { QuoteSummary } from "./QuoteSummary.tsx";
import { RepeatFields } from "./RepeatFields.tsx";
import type { DeskService } from "./services.ts";
import { newBookingText as text } from "./strings.ts";
import { timedAddOns, useBasket } from "./useBasket.ts";
import { type Made, useCall } from "./useCall.ts";
import { setCallerInAddress, useCaller } from "./useCaller.ts";

interface Props {
  services: DeskService[];
  first: DeskService;
  onBooked: (made: Made) => void;
  onOutdated: () => void;
}

/** The time beside the caller's details, since a caller gives them in any order. */
export function CallerForm({ services, first, onBooked, onOutdated }: Props): JSX.Element {
  const query = url.value.searchParams;
  const [chosen, setChosen] = useState(first);
  // `services` is loaded again when a price has changed.
  const service = services.find(({ slug }) => slug === chosen.slug) ?? chosen;
  const [slot, setSlot] = useState(() => linkedSlot(service, query, Date.now()));
  const [isLinked, setLinked] = useState(slot !== undefined);
  const [lostRaces, setLostRaces] = useState(0);
  const basket = useBasket(services, linkedParts(query));
  const call = useCall({
    // The address names them, so that a link can.
    caller: useCaller(query.get("customer"), setCallerInAddress),
    service,
    basket,
    slot,
    offGrid: isLinked && service.capacityUnit !== "seats",
    telling: tellingAtOnce,
    problems: slot ? [] : [{ message: text.chooseTime }],
    onBooked,
    onOutdated,
    onLost() {
      setSlot(undefined);
      setLostRaces(lostRaces + 1);
    },
  });
  const { repeat, dates, taken, change, skipTaken, submission } = call;
  const addOns = timedAddOns(service, basket.addOns);
  const later = basket.later.map((part) => ({
    service: part.service.slug,
    staff: part.staff,
    addOns: timedAddOns(part.service, part.addOns),
  }));
  const shape = JSON.stringify([later, addOns]);
  const shapeOfSlot = useRef(shape);
  // A time was offered for what was wanted then.
  useLayoutEffect(() => {
    if (shapeOfSlot.current !== shape) setSlot(undefined);
    shapeOfSlot.current = shape;
  }, [shape]);
  const [restarts, setRestarts] = useState(0);
  const { timezone } = service;
  const keptDates = dates.filter((date) => !repeat?.skip.includes(date)).length;

  function chooseService(wanted: string): void {
    const next = services.find(({ slug }) => slug === wanted) ?? first;
    setChosen(next);
    // A link's time is for whichever service the caller turns out to want.
    setSlot(slot && isLinked ? linkedSlot(next, url.value.searchParams, Date.now()) : undefined);
  }

  function bookAgain(visit: LastVisit): void {
    const date = url.value.searchParams.get("date");
    navigate(againAddress(call.caller.customer?.id ?? "", visit, date), { replace: true });
    chooseService(visit[0].service);
    basket.replace(laterPartsOf(visit));
    setRestarts(restarts + 1);
  }

  function chooseCaller(customer: CustomerSummary | undefined): void {
    const wasAgain = !customer && url.value.searchParams.has("duration");
    call.caller.choose(customer);
    if (!wasAgain) return;
    basket.replace([]);
    setSlot(undefined);
    setRestarts(restarts + 1);
  }

  return (
    <Form submission={submission} class="stack">
      {taken.length > 0 && (
        <div>
          <Button onClick={skipTaken}>{text.repeat.skipTaken}</Button>
        </div>
      )}
      <CallerSearch
        caller={{ ...call.caller, choose: chooseCaller }}
        service={service.slug}
        onService={chooseService}
        onAgain={bookAgain}
      />
      <div class="caller-columns">
        <div class="stack">
          <SelectField
            name="service"
            label={common.labels.service}
            value={service.slug}
            options={services.map(({ slug, name, active }) => ({
              value: slug,
              label: active ? name : text.inactive(name),
            }))}
            onChange={chooseService}
          />
          <LaterFields
            {...{ basket, services }}
            first={service}
            staff={slot?.staff ?? query.get("staff") ?? undefined}
          />
          <SlotPicker
            key={`${service.slug} ${restarts}`}
            asStaff
            service={service}
            later={later}
            addOns={addOns}
            initial={{
              timezone,
              ...linkedChoice(service, query, dateIn(Date.now(), timezone)),
              ...(slot && { date: dateIn(slot.startsAt, timezone) }),
            }}
            selected={slot?.startsAt}
            refreshKey={lostRaces}
            onPick={(picked) => {
              setSlot(picked);
              setLinked(false);
            }}
            onChange={() => setSlot(undefined)}
          />
          {later.length === 0 && (
            <RepeatFields value={repeat} dates={dates} onChange={(chosen) => change({ repeat: chosen })} />
          )}
        </div>
        <div class="card stack">
          <h2>{text.caller}</h2>
          <ContactFields contact={call.contact} modes={call.modes} onChange={(contact) => change({ contact })} />
          <QuestionFields
            isStaff
            questions={service.questions}
            value={call.answers}
            onChange={(answers) => change({ answers })}
          />
          <AddOnFields service={service} value={basket.addOns} onChange={basket.setAddOns} />
          <PlanFields
            offers={call.offers}
            chosen={call.plan}
            isSeries={dates.length > 0}
            onChange={(wantedPlan) => change({ wantedPlan })}
          />
          <QuoteSummary call={call} dates={keptDates || 1} />
          {!repeat && (
            <Checkbox name="invite" label={text.invite} value={call.invite} onChange={(invite) => change({ invite })} />
          )}
          <p class={slot ? undefined : "muted"} role="status">
            {slot ? <strong>{formatWhen(slot.startsAt, slot.endsAt, slot.timezone)}</strong> : text.noTime}
          </p>
          {slot?.parts && (
            <ol class="plain-list small">
              {call.services.map(({ name, staff }, index) => {
                const part = slot.parts?.[index];
                const person = staff.find(({ slug }) => slug === part?.staff)?.name;
                return (
                  <li key={index}>
                    {[part && formatTime(part.startsAt, slot.timezone), name, person].filter(Boolean).join(" · ")}
                  </li>
                );
              })}
            </ol>
          )}
          <TellGuestSwitch />
          <Button type="submit" variant="primary" busy={submission.busy}>
            {call.invite && !repeat ? text.submitInvitation : text.submit}
          </Button>
        </div>
      </div>
    </Form>
  );
}

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { isOnlyAtVenue } from "../../../../domain/first-screen/data.ts";
import { linkedDate, linkedLater, linkedStaff } from "../../../../domain/first-screen/link.ts";
import { dateIn, localZone } from "../../../language/clock.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { lazy } from "../../../ui/lazy.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { navigate, url } from "../../../ui/router.tsx";
import { type PickedSlot, type PickerState, SlotPicker } from "../../../ui/schedule/SlotPicker.tsx";
import { choiceFor, chooseSlot, draft, updateChoice, updateDraft } from "../../draft/draft.ts";
import { Split } from "../../parts/Split.tsx";
import { Description } from "./Description.tsx";
import { firstScreen } from "./first-screen.ts";
import { release, useOwnHold } from "./own-hold.ts";
import { Progress } from "./Progress.tsx";
import { addableTo, partyOf, timedAddOnsOf, timedAmong } from "./parts.ts";
import { stepHref } from "./steps.ts";
import { booking } from "./strings.ts";
import { costOf, lengthOf, type Part } from "./terms.ts";
import "./TimeStep.css";

const editor = (): Promise<typeof import("./visit/VisitEditor.tsx")> => import("./visit/VisitEditor.tsx");
const VisitEditor = lazy(() => editor().then((file) => file.VisitEditor));
const LaterPeople = lazy(
  () => editor().then((file) => file.LaterPeople),
  () => null,
);

interface Props {
  service: ServiceView;
  services: ServiceView[];
  /** The first times are there, so the next step's code may use the line. */
  onShown: () => void;
}

export function TimeStep({ service, services, onShown }: Props): JSX.Element {
  const parameters = url.value.searchParams;
  const choice = choiceFor(service);
  const { details, isInstant } = draft.value;
  const own = useOwnHold(service);
  const [isShown, setShown] = useState(false);
  const [panel, setPanel] = useState<"addOns" | "services">();

  // The address says which services follow, and the draft what was chosen for each.
  const following = linkedLater(parameters, services);
  const party = partyOf([service, ...following]);
  const held = own?.wish.service === service.slug ? own.wish : undefined;
  const timezone = isOnlyAtVenue(service) ? service.timezone : localZone;
  const last: Partial<PickerState> = choice.picker ?? { ...held, date: held && dateIn(held.startsAt, timezone) };
  const initial = {
    timezone,
    ...last,
    attendees: Math.max(party.min, Math.min(party.max, last.attendees ?? 0)),
    staff: linkedStaff(parameters, service) ?? last.staff,
    date: linkedDate(parameters) ?? draft.value.date ?? last.date,
  };
  const { attendees, staff, durationMinutes } = initial;

  const isDrafted =
    following.map(({ slug }) => slug).join() === (choice.later ?? []).map((part) => part.service).join();
  const later = isDrafted ? (choice.later ?? []) : following.map(({ slug }) => ({ service: slug, staff: undefined }));
  useLayoutEffect(() => {
    if (isDrafted) return;
    updateChoice(service, { later, slot: undefined }, draft.value.date);
    release();
  }, [isDrafted]);
  const parts: Part[] = [
    {
      service,
      staff,
      addOns: timedAmong(service, choice.addOns),
      durationMinutes,
    },
    ...following.map((next, index) => ({
      service: next,
      staff: later[index]?.staff,
      addOns: timedAmong(next, choiceFor(next).addOns),
    })),
  ];
  const title = parts.map((part) => part.service.name).join(" + ");
  const cost = costOf(parts, attendees);
  const addable = addableTo(parts, services, attendees);
  const addOns = parts.flatMap((part) => part.addOns ?? []);

  /** From now on the draft knows better than the link. */
  function forgetLink(): void {
    const address = new URL(url.value);
    for (const name of ["date", "staff"]) address.searchParams.delete(name);
    navigate(address.href, { replace: true });
  }

  function pick(picked: PickedSlot, isFull: boolean): void {
    // Another tab's hold becomes this one's, to be kept or released: the time may be free only without it.
    if (own) updateDraft({ hold: own });
    chooseSlot(service, picked, isFull);
    forgetLink();
    // Someone who only came back to change the time need not pass their details again. The review checks them.
    navigate(stepHref(service, isInstant || (choice.slot && details.consent) ? "review" : "details"));
  }

  function change(picker: PickerState): void {
    updateChoice(service, { picker });
    forgetLink();
    // A hold for another party or person is of no more use to its guest.
    if (picker.attendees !== attendees || picker.staff !== staff) release();
  }

  const opener = (opens: typeof panel, label: string): JSX.Element => (
    <button
      type="button"
      class="text-button"
      aria-expanded={panel === opens}
      onClick={() => setPanel(panel === opens ? undefined : opens)}
    >
      <Icon name={opens === "services" && later[0] ? "down" : panel === opens ? "dash" : "plus"} />
      {label}
    </button>
  );

  const aside = (
    <>
      <div>
        <PageTitle title={title + booking.timeTitle}>
          {title}
          <span class="visually-hidden">{booking.timeTitle}</span>
        </PageTitle>
        <p class="offer" aria-live="polite">
          <Icon name="clock" /> <span>{lengthOf(parts)}</span> {cost && <strong>{cost}</strong>}
        </p>
      </div>
      {service.description && !later[0] && <Description text={service.description} hasLinks={isShown} />}
      <div class="openers">
        {parts.some((part) => timedAddOnsOf(part.service)[0]) && opener("addOns", booking.addOns(addOns.length))}
        {(addable[0] || later[0]) && opener("services", later[0] ? booking.changeServices : booking.addService)}
      </div>
      {panel && <VisitEditor {...{ panel, parts, addable, attendees }} />}
    </>
  );

  return (
    <Split top={<Progress at="time" service={service} />} aside={aside}>
      <SlotPicker
        service={{ ...service, attendees: party }}
        later={later.map((part, index) => ({ ...part, addOns: parts[index + 1]?.addOns }))}
        addOns={parts[0]?.addOns}
        initial={initial}
        opening={firstScreen().opening}
        selected={choice.slot?.startsAt}
        hold={own?.grant && { ...own.grant, startsAt: held?.startsAt }}
        withWaitlist={service.waitlist && !later[0]}
        laterPeople={(panel === "services" || later.some((part) => part.staff)) && <LaterPeople parts={parts} />}
        onPick={pick}
        onChange={change}
        onShown={() => {
          setShown(true);
          // Beside the times there is room for a visit's parts. Above them there is none.
          if (later[0] && matchMedia("(width >= 52rem)").matches) setPanel("services");
          onShown();
        }}
      />
    </Split>
  );
}

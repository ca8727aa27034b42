import type { JSX } from "preact";
import { extraMinutesOf, lengthWith } from "../../../../domain/schedule/own-terms.ts";
import { formatDuration, formatTime, formatTimeRange } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { SelectField } from "../../../ui/fields.tsx";
import { steps } from "../../../ui/schedule/durations.ts";
import { Notice } from "../../../ui/states.tsx";
import { TimeField } from "../../editing/TimeField.tsx";
import { LaterFields, type Placed } from "../new/LaterFields.tsx";
import type { DeskService } from "../new/services.ts";
import type { Basket, LaterPart } from "../new/useBasket.ts";
import { FitPicker } from "../parts/FitPicker.tsx";
import { Fold } from "../parts/Fold.tsx";
import { LengthField } from "../parts/LengthField.tsx";
import { obstacleOf, PersonField } from "../parts/PersonField.tsx";
import type { VisitWish } from "../parts/visit-fits.ts";
import { bookingText } from "../strings.ts";
import { type Gap, isAtHand, isClass } from "./gap.ts";
import type { Timing } from "./squeeze.ts";
import { quickText as text } from "./strings.ts";
import type { Placing } from "./usePlacing.ts";

/** The rest are in the list of people. */
const NAMED_STAND_INS = 2;

interface Props {
  placing: Placing;
  basket: Basket;
  services: DeskService[];
  gap: Gap;
  zone: string;
}

function ServiceField({ placing: { service, choose }, services, gap }: Omit<Props, "zone">): JSX.Element {
  const optionsOf = (listed: DeskService[]): JSX.Element[] =>
    listed.map(({ slug, name }) => (
      <option key={slug} value={slug}>
        {name}
      </option>
    ));
  const atHand = services.filter((each) => isAtHand(each, gap));
  const others = services.filter((each) => !atHand.includes(each));
  return (
    <SelectField
      name="service"
      label={common.labels.service}
      value={service.slug}
      onChange={(slug) => choose({ service: slug, durationMinutes: undefined })}
    >
      {optionsOf(atHand)}
      {others.length > 0 && <optgroup label={text.otherServices}>{optionsOf(others)}</optgroup>}
    </SelectField>
  );
}

function Squeeze({ placing, zone, usual }: Pick<Props, "placing" | "zone"> & { usual: Timing }): JSX.Element {
  const isShorter = placing.durationMinutes < usual.durationMinutes;
  return (
    <Notice tone={isShorter ? "warn" : undefined}>
      <div class="quick-squeeze">
        <strong>{isShorter ? text.shortened(formatDuration(placing.durationMinutes)) : text.shifted}</strong>
        <Button variant="quiet" onClick={() => placing.choose(usual)}>
          {isShorter
            ? text.keepLength(formatDuration(usual.durationMinutes))
            : text.keepTime(formatTime(usual.startsAtMs, zone))}
        </Button>
      </div>
    </Notice>
  );
}

/** Why the time cannot be had and what can be done instead, or what is unusual about it. */
export function Remark({ placing, basket, zone }: Pick<Props, "placing" | "basket" | "zone">): JSX.Element | null {
  const { service, staff, slot, free, fit, isTaken, isOwnClass, line, unsqueezed, later, choose } = placing;
  if (free.failure) return <Notice tone="warn">{free.failure.detail}</Notice>;
  if (later.failure) return <Notice tone="warn">{later.failure.detail}</Notice>;
  const stuck = isTaken ? undefined : basket.later[later.data?.findIndex((place) => !place.fit) ?? -1];
  if (stuck) return <Notice tone="warn">{text.partDoesNotFit(stuck.service.name)}</Notice>;
  if (isOwnClass) return <Notice>{text.ownClass}</Notice>;
  if (unsqueezed && !isTaken) return <Squeeze placing={placing} zone={zone} usual={unsqueezed} />;
  if (fit?.isOutsideHours || later.data?.some((place) => place.fit?.isOutsideHours))
    return <Notice>{bookingText.fits.outsideHours}</Notice>;
  if (!isTaken || !free.data) return null;
  if (slot && Date.parse(slot.endsAt) <= Date.now()) return <Notice tone="warn">{bookingText.passed}</Notice>;
  return (
    <Notice tone="warn">
      <p>
        <strong>{isClass(service) ? text.full : obstacleOf(service, free.data, staff)}</strong>{" "}
        {line
          ? text.waitsFor(formatTime(line.startsAt, zone))
          : !service.waitlist && basket.later.length === 0 && text.noWaitlist}
      </p>
      <div class="desk-row">
        {free.data.fits.slice(0, NAMED_STAND_INS).map(
          ({ staff: other, name }) =>
            other &&
            name && (
              <Button key={other} onClick={() => choose({ staff: other })}>
                {text.withInstead(name)}
              </Button>
            ),
        )}
      </div>
    </Notice>
  );
}

export function PlacingFields(props: Omit<Props, "zone">): JSX.Element {
  const { placing } = props;
  const { service, durationMinutes, attendees, staff, startsAtMs, time, free, choose, typeTime } = placing;
  const { min, max } = service.attendees;
  const hasTime = startsAtMs !== undefined;
  return (
    <>
      <ServiceField {...props} />
      <div class="desk-row">
        {hasTime && <TimeField name="startsAt" label={text.time} value={time} onChange={typeTime} />}
        <LengthField service={service} value={durationMinutes} onChange={(each) => choose({ durationMinutes: each })} />
      </div>
      <div class="desk-row">
        {hasTime && (
          <PersonField
            service={service}
            free={free.data}
            showsTerms
            blank={text.anyone}
            value={staff}
            onChange={(slug) => choose({ staff: slug })}
          />
        )}
        {min < max && (
          <SelectField
            name="attendees"
            label={common.labels.attendees}
            value={String(attendees)}
            options={steps(min, max, 1).map((count) => ({ value: String(count), label: common.people(count) }))}
            onChange={(count) => choose({ attendees: Number(count) })}
          />
        )}
      </div>
    </>
  );
}

/** The services after the first, each with its length and whom it goes to. */
export function LaterPlacing({ placing, basket, services, zone }: Omit<Props, "gap">): JSX.Element {
  function placed(part: LaterPart, index: number): Placed {
    const { service } = part;
    const place = placing.later.data?.[index];
    const field = (
      <LengthField
        service={service}
        value={part.durationMinutes ?? place?.durationMinutes ?? lengthWith(service, part.staff)}
        onChange={(durationMinutes) => basket.change(part.key, { durationMinutes })}
      />
    );
    if (!place) return { field };
    const times = formatTimeRange(place.startsAt, place.endsAt, zone);
    const remark = place.fit ? (
      <p class="muted small">{place.fit.name ? bookingText.fits.timeWith(times, place.fit.name) : times}</p>
    ) : (
      <p class="field-error small">
        {times} · {obstacleOf(service, place.free, part.staff)}
      </p>
    );
    return { free: place.free, field, remark };
  }
  return (
    <LaterFields
      {...{ basket, services, placed }}
      first={placing.service}
      staff={placing.slot?.staff ?? placing.staff}
    />
  );
}

/** The route takes one list of add-ons for all services, so their minutes go into each one's length instead. */
function visitWishOf({ service, staff, attendees, wish }: Placing, { addOns, later }: Basket): VisitWish {
  const first = { service, staff, addOns, durationMinutes: wish.durationMinutes };
  const parts = [first, ...later].map((part, index) => {
    const asked = { service: part.service.slug, staff: part.staff, isTheirs: index === 0 && service.staff.length > 0 };
    const extraMinutes = extraMinutesOf(part.service, part.addOns);
    if (part.durationMinutes) return { ...asked, durationMinutes: part.durationMinutes + extraMinutes };
    if (extraMinutes === 0) return asked;
    const minutesOf = (person?: string): number => lengthWith(part.service, person, part.addOns);
    const minutesWith = Object.fromEntries(part.service.staff.map(({ slug }) => [slug, minutesOf(slug)]));
    return { ...asked, durationMinutes: minutesOf(), minutesWith };
  });
  return { attendees, parts };
}

/** The times that fit. They are in sight where there is no time yet, or nothing else to do about a taken one. */
export function OtherTimes({ placing, basket, gap, zone }: Omit<Props, "services">): JSX.Element {
  const { service, staff, startsAtMs, isTaken, wish, later, choose } = placing;
  const isVisit = basket.later.length > 0;
  const picker = (
    <FitPicker
      service={service}
      wish={wish}
      visit={isVisit ? visitWishOf(placing, basket) : undefined}
      zone={zone}
      opensAtMs={startsAtMs ?? gap.startsAtMs}
      staff={staff}
      onPick={(place) => choose({ ...place, typedTime: undefined, isTimeChosen: true })}
    />
  );
  if (startsAtMs === undefined) return picker;
  const isStuck = isVisit ? isTaken || later.data?.some(({ fit }) => !fit) : isTaken && !service.waitlist;
  return (
    <Fold title={text.otherTimes} isWanted={isStuck} closesOn={startsAtMs}>
      {picker}
    </Fold>
  );
}

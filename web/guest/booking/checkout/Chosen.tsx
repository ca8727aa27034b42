// What is being booked: beside the step on a desktop, and in two lines above it on a phone.

import type { JSX } from "preact";
import { MINUTE_MS } from "../../../../domain/core/time/days.ts";
import {
  BEFORE_TIME,
  formatDuration,
  formatInstant,
  formatTime,
  formatTimeRange,
  formatZone,
  localZone,
} from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { extras } from "../../../ui/booking/strings.ts";
import { priceOfAll } from "../../../ui/booking/visit-terms.ts";
import { OwnTime, zoneOf } from "../../../ui/booking/When.tsx";
import { Link } from "../../../ui/router.tsx";
import { slots } from "../../../ui/schedule/strings.ts";
import { stepHref } from "../choose/steps.ts";
import { WhenFact } from "../summary/Appointment.tsx";
import { Fact } from "../summary/Fact.tsx";
import { summary } from "../summary/strings.ts";
import { OrderPrice } from "./OrderPrice.tsx";
import { hasOwnTerms, type Order, type Part } from "./order.ts";
import { checkout } from "./strings.ts";

const { labels } = common;

const BRIEF_DATE = { weekday: "short", day: "numeric", month: "short" } as const;

export const nameOf = ({ lineup }: Order): string => lineup.map(({ name }) => name).join(" + ");

export const lengthOf = ({ startsAt, endsAt }: Pick<Part, "startsAt" | "endsAt">): string =>
  formatDuration((Date.parse(endsAt) - Date.parse(startsAt)) / MINUTE_MS);

export const addOnNamesOf = ({ price }: Part): string[] =>
  price?.addOns.map(({ name, quantity }) => (quantity > 1 ? `${name} × ${quantity}` : name)) ?? [];

/** "Anyone" stays so until it is booked, unless the person decides the price, or is one of a visit's. */
export function personOf({ service, chosenStaff, staff }: Part, isVisit: boolean): string | undefined {
  const isNamed = chosenStaff || isVisit || service.staff.length === 1 || hasOwnTerms(service);
  const name = isNamed ? service.staff.find(({ slug }) => slug === staff)?.name : undefined;
  return name ?? (service.staff.length > 1 && !isVisit ? slots.anyone : undefined);
}

/** Each part of a visit, with its time, its person and what it costs. */
export function VisitParts({ order }: { order: Order }): JSX.Element {
  return (
    <ol class="appointment-parts">
      {order.parts.map((part, index) => {
        const person = personOf(part, true);
        const about = [formatTime(part.startsAt, zoneOf(order.zones)), person && summary.withPerson(person)];
        return (
          <li key={index}>
            <p>
              <strong>{part.service.name}</strong>{" "}
              {part.price && <span>{formatMoney(part.price.totalMinor, part.price.currency)}</span>}
            </p>
            <p class="muted small">{[...about, ...addOnNamesOf(part)].filter(Boolean).join(" · ")}</p>
          </li>
        );
      })}
    </ol>
  );
}

const ChangeTime = ({ order }: { order: Order }): JSX.Element => (
  <Link class="text-button in-line" href={stepHref(order.service, "time")}>
    {checkout.changeTime}
  </Link>
);

export function ChosenLines({ order }: { order: Order }): JSX.Element {
  const { slot, endsAt, zones, parts } = order;
  const zone = zoneOf(zones);
  const price = priceOfAll(parts.map((part) => part.price));
  const isOwnClock = formatTime(slot.startsAt, zone) === formatTime(slot.startsAt, localZone);
  return (
    <section class="chosen-lines" aria-label={checkout.yourChoice}>
      <strong>{nameOf(order)}</strong>
      <p>
        {price && <span class="visually-hidden">{extras.total} </span>}
        {price && formatMoney(price.totalMinor, price.currency)}
      </p>
      <div class="small">
        <p>
          {formatInstant(slot.startsAt, zone, BRIEF_DATE)}
          {BEFORE_TIME}
          <span class="chosen-time">{formatTimeRange(slot.startsAt, endsAt, zone)}</span>
        </p>
        {(zones.timezone !== localZone || !isOwnClock) && <p class="muted">{formatZone(zone, slot.startsAt)}</p>}
        <OwnTime startsAt={slot.startsAt} shown={zone} own={zones.timezone} />
      </div>
      <Link class="text-button in-line" href={stepHref(order.service, "time")} aria-label={checkout.changeTime}>
        {common.change}
      </Link>
    </section>
  );
}

export function ChosenColumn({ order, showsPrice }: { order: Order; showsPrice: boolean }): JSX.Element {
  const { slot, endsAt, zones, parts, isVisit } = order;
  const person = !isVisit && parts[0] && personOf(parts[0], false);
  const about = [lengthOf({ ...slot, endsAt }), slot.attendees > 1 && common.people(slot.attendees)];
  return (
    <section class="chosen-column stack" aria-label={checkout.yourChoice}>
      <div>
        <p class="chosen-name">{nameOf(order)}</p>
        <p class="muted small">{about.filter(Boolean).join(" · ")}</p>
      </div>
      <dl class="facts">
        <WhenFact {...zones} startsAt={slot.startsAt} endsAt={endsAt} isOff={false} />
        {(person || isVisit) && (
          <Fact icon="person" label={isVisit ? labels.service : labels.staff}>
            {person || <VisitParts order={order} />}
          </Fact>
        )}
      </dl>
      <ChangeTime order={order} />
      {showsPrice && <OrderPrice order={order} />}
    </section>
  );
}

import type { JSX } from "preact";
import { DAY_MS } from "../../../domain/core/time/days.ts";
import { isOnlyAtVenue } from "../../../domain/first-screen/data.ts";
import { FRONT_PAGE_LIMITS } from "../../../domain/front-page/limits.ts";
import type { FrontPageView } from "../../../domain/front-page/routes.ts";
import { lengthRangeOf, rateRangeOf } from "../../../domain/schedule/own-terms.ts";
import { dateIn, formatDay, formatDuration, formatTime, localZone, zoneCity } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { common } from "../../language/strings.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Link } from "../../ui/router.tsx";
import { words } from "./strings.ts";
import type { NextTime } from "./useNextFree.ts";

export type Listing = FrontPageView["services"][number];

export function bookingHref(slug: string, wishes: { date?: string | undefined; staff?: string | undefined }): string {
  const query = new URLSearchParams(Object.entries(wishes).flatMap(([name, value]) => (value ? [[name, value]] : [])));
  return `/book/${slug}${query.size > 0 ? `?${query}` : ""}`;
}

function formatNext(startsAt: string, zone: string): string {
  const date = dateIn(startsAt, zone);
  const daysAhead = (Date.parse(date) - Date.parse(dateIn(Date.now(), zone))) / DAY_MS;
  const day =
    [words.today, words.tomorrow][daysAhead] ?? formatDay(date, { weekday: "short", day: "numeric", month: "short" });
  const time = formatTime(startsAt, zone);
  return words.nextFree(day, time === formatTime(startsAt, localZone) ? time : words.inZone(time, zoneCity(zone)));
}

function Price({ service }: { service: Listing }): JSX.Element | null {
  const { price, attendees } = service;
  const rates = rateRangeOf({ ...service, addOns: [] });
  if (!price || !rates) return null;
  const amount = formatMoney(rates.min, price.currency);
  return (
    <p class="front-price">
      {rates.min < rates.max ? words.from(amount) : amount}
      {price.per === "attendee" && attendees.max > 1 && <span class="muted"> {words.perPerson}</span>}
    </p>
  );
}

function factsOf(service: Listing): string {
  const { duration } = service;
  const { min, max } = duration.min < duration.max ? duration : lengthRangeOf({ ...service, addOns: [] });
  const length = min === max ? formatDuration(min) : words.range(formatDuration(min), formatDuration(max));
  const modes = isOnlyAtVenue(service) ? [] : service.modes.map((mode) => common.modes[mode]);
  return [length, modes.join(" / ")].filter(Boolean).join(" · ");
}

interface Props {
  service: Listing;
  staff: string | undefined;
  next: NextTime | undefined;
  Heading: "h3" | "h4";
}

export function ServiceRow({ service, staff, next, Heading }: Props): JSX.Element {
  // The zone that its times are listed in, so that the day is the same there.
  const zone = isOnlyAtVenue(service) ? service.timezone : localZone;
  const startsAt = typeof next === "object" ? next.startsAt : undefined;
  return (
    <li class="front-service" data-service={service.slug}>
      <Heading>
        <Link href={bookingHref(service.slug, { date: startsAt && dateIn(startsAt, zone), staff })}>
          {service.name}
        </Link>
      </Heading>
      <Price service={service} />
      {service.description && <p class="front-description muted small">{service.description}</p>}
      <p class="front-facts small">{factsOf(service)}</p>
      <p class={`front-next small ${next === "none" ? "muted" : ""}`}>
        {startsAt && formatNext(startsAt, zone)}
        {next === "none" && words.nothingFree(FRONT_PAGE_LIMITS.nextFreeDays)}
        {next === "unknown" && words.seeTimes}
        {next && <Icon name="right" />}
      </p>
    </li>
  );
}

import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import type { WindowSettings } from "../../../../domain/catalog/service.ts";
import { formatDay, formatDuration, formatZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { catalog } from "../../editing/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { formatHours, formatRule, formatTerms, limitsOf } from "../parts/wording.ts";
import { availability } from "../strings.ts";
import { describeExtras } from "./describe-extras.ts";
import { services as text } from "./strings.ts";

export const namesOf = (slugs: string[], resources: SavedResource[]): string =>
  slugs.map((slug) => resources.find((each) => each.slug === slug)?.name ?? slug).join(", ");

export const formatSeconds = (seconds: number): string =>
  seconds % 60 === 0 ? formatDuration(seconds / 60) : text.holds.seconds(seconds);

/** Every setting in words, so that two versions can be compared. */
export function describeService(service: SavedService, resources: SavedResource[]): Description {
  const inWords = (window: WindowSettings): string => `${formatHours(window)} · ${formatTerms(window, service)}`;
  const limit = service.customerLimit;
  const dates = service.overrides.map(({ date, windows }) => [
    formatDay(date),
    windows.map(inWords).join("\n") || availability.closed,
  ]);
  return {
    [text.basics.name]: service.name,
    [text.basics.description]: service.description,
    [common.labels.timezone]: formatZone(service.timezone),
    [common.labels.status]: service.active ? text.basics.active : availability.inactive,
    [text.appointment.unit]: text.appointment.units[service.capacityUnit],
    [text.appointment.reconfirm]: service.reconfirmOnMove ? catalog.yes : catalog.no,
    [text.needs.staff]: namesOf(service.staff, resources),
    [text.needs.resources]: namesOf(service.resources, resources),
    [availability.week]: service.rules.map((rule) => `${formatRule(rule)} · ${formatTerms(rule, service)}`).join("\n"),
    [text.holds.hold]: formatSeconds(service.holdSeconds),
    [text.holds.waitlist]: service.waitlist ? catalog.yes : catalog.no,
    [text.holds.offer]: formatSeconds(service.offerSeconds),
    [text.fairUse.limit]: limit ? `${limit.bookings} · ${text.fairUse.periods[limit.per]}` : catalog.no,
    [text.fairUse.verify]: service.verifiesEmail ? catalog.yes : catalog.no,
    [text.fairUse.verifyTime]: formatSeconds(service.verifySeconds),
    ...describeExtras(service),
    ...Object.fromEntries(dates),
    ...Object.fromEntries(limitsOf(service).map(({ label, value }) => [label, String(value ?? "")])),
  };
}

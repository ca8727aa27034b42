import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import type { ServiceSettings, WindowSettings } from "../../../../domain/catalog/service.ts";
import type { Pause } from "../../../../domain/catalog/timing.ts";
import { LOCALES } from "../../../../domain/core/locale.ts";
import { formatDay, formatDuration, formatZone } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { languageName } from "../../editing/languages.ts";
import { catalog } from "../../editing/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { formatHours, formatRule, formatTerms, limitsOf } from "../parts/wording.ts";
import { availability } from "../strings.ts";
import { describeExtras } from "./describe-extras.ts";
import { describeWhere } from "./describe-where.ts";
import { services as text } from "./strings.ts";
import { textsOf } from "./texts.ts";

export const namesOf = (slugs: string[], resources: SavedResource[]): string =>
  slugs.map((slug) => resources.find((each) => each.slug === slug)?.name ?? slug).join(", ");

export const formatSeconds = (seconds: number): string =>
  seconds % 60 === 0 ? formatDuration(seconds / 60) : text.holds.seconds(seconds);

export const formatPause = ({ afterMinutes, minutes }: Pause): string =>
  text.pause.of(formatDuration(minutes), formatDuration(afterMinutes));

/** A phrase for each person who has a price or a length of their own. */
export const formatOwnTerms = ({ staffTerms = [], price }: ServiceSettings, resources: SavedResource[]): string[] =>
  staffTerms.map(({ staff, amountMinor, durationMinutes }) => {
    const terms = [
      durationMinutes !== undefined && formatDuration(durationMinutes),
      amountMinor !== undefined && price && formatMoney(amountMinor, price.currency),
    ];
    return catalog.labelled(namesOf([staff], resources), terms.filter(Boolean).join(", "));
  });

const describeTranslations = (service: ServiceSettings): Description =>
  Object.fromEntries(
    textsOf(service).flatMap(({ label, translationIn }) =>
      LOCALES.filter(translationIn).map((locale) => [
        catalog.translations.field(label, languageName(locale)),
        translationIn(locale),
      ]),
    ),
  );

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
    [text.category.label]: service.category ?? "",
    [text.pause.label]: service.pause ? formatPause(service.pause) : "",
    [text.terms.title]: formatOwnTerms(service, resources).join("\n"),
    ...describeWhere(service),
    ...describeExtras(service),
    ...describeTranslations(service),
    ...Object.fromEntries(dates),
    ...Object.fromEntries(limitsOf(service).map(({ label, value }) => [label, String(value ?? "")])),
  };
}

// The form edits a copy of the saved settings, so those that it has no field for go back as they came.
// A number that cannot be read is NaN there.
import { customAlphabet } from "nanoid";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import {
  type Rule,
  type ServiceSettings,
  serviceSettings,
  type WindowSettings,
} from "../../../../domain/catalog/service.ts";
import { slugOf } from "../../../../domain/catalog/slug.ts";
import { DAY_MINUTES, minuteOfTime, timeOfMinute } from "../../../../domain/core/time/days.ts";
import { KINDS } from "../../../../domain/first-run/kinds.ts";
import { type Setup, usualCurrency, usualHours, usualZone } from "../parts/setup.ts";

export type Draft = ServiceSettings & {
  slug: string;
  /** What a price is typed in, also while there is none. */
  currency: string;
};

/** For a question or an add-on. Bookings refer to it, so it is made once and outlives any rewording. */
export const newKey: () => string = customAlphabet("abcdefghijklmnopqrstuvwxyz", 12);

export const newWindow = (): WindowSettings => ({
  start: "09:00",
  end: "17:00",
  intervalMinutes: null,
  bufferBeforeMinutes: 0,
  bufferAfterMinutes: 0,
  capacity: null,
});

/** What the first run gives a service in this kind of business. */
function inherited({ business: { kind }, resources }: Setup): Partial<ServiceSettings> {
  if (!kind) return {};
  if (kind === "studio") {
    const rules = [{ ...newWindow(), weekdays: [1], start: "18:00", end: "19:00", capacity: 10 }];
    return { capacityUnit: "seats", waitlist: true, rules, reminderMinutes: [DAY_MINUTES] };
  }
  const people = KINDS[kind].resources === "staff" ? resources.filter((each) => each.kind === "staff") : [];
  return { modes: KINDS[kind].modes, staff: people.map(({ slug }) => slug), reminderMinutes: [DAY_MINUTES] };
}

export function newDraft(setup: Setup): Draft {
  const { kind } = setup.business;
  const intervalMinutes = kind && KINDS[kind].intervalMinutes;
  const rules = usualHours(setup).map((hours) => ({ ...newWindow(), ...hours, intervalMinutes }));
  const defaults = serviceSettings.parse({ name: "", timezone: "UTC", duration: { default: 60 }, rules });
  return { ...defaults, ...inherited(setup), timezone: usualZone(setup), currency: usualCurrency(setup), slug: "" };
}

export function draftOf(service: SavedService & { blackouts?: unknown }, setup: Setup): Draft {
  const { version, position, archived, blackouts, ...draft } = service;
  return { ...draft, currency: service.price?.currency ?? usualCurrency(setup) };
}

const minutesOf = ({ start, end }: Rule): number =>
  (minuteOfTime(end) - minuteOfTime(start) + DAY_MINUTES) % DAY_MINUTES;

/** A class whose every row of hours is one session. */
export const isTimetabled = ({ capacityUnit, rules, duration }: Draft): boolean =>
  capacityUnit === "seats" && rules.every((rule) => minutesOf(rule) === duration.default);

/** The rows that are one session of the old length end with the new one, or a longer class would fit none of them. */
export const refitted = (rules: Rule[], fromMinutes: number, toMinutes: number): Rule[] =>
  rules.map((rule) =>
    minutesOf(rule) === fromMinutes
      ? { ...rule, end: timeOfMinute((minuteOfTime(rule.start) + toMinutes) % DAY_MINUTES) }
      : rule,
  );

export function copyOf(original: SavedService, name: string, setup: Setup): Draft {
  const slug = slugOf(
    name,
    "service",
    setup.services.map(({ slug }) => slug),
  );
  return { ...draftOf(original, setup), name, slug, active: original.active || original.archived };
}

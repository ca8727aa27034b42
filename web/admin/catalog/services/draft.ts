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
import { allowsAddOnTime, allowsOwnLengths } from "../../../../domain/catalog/timing-checks.ts";
import { isAtVenue } from "../../../../domain/catalog/vocabulary.ts";
import { LOCALES } from "../../../../domain/core/locale.ts";
import { DAY_MINUTES, minuteOfTime, timeOfMinute } from "../../../../domain/core/time/days.ts";
import { KINDS } from "../../../../domain/first-run/kinds.ts";
import { withTranslation } from "../../editing/languages.ts";
import { commonest, type Setup, usualCurrency, usualHours, usualZone } from "../parts/setup.ts";
import { inCategory } from "./categories.ts";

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
  const nameReading = commonest(
    setup.services.map((each) => each.nameReading),
    Object.is,
  );
  return {
    ...defaults,
    offersSeries: false,
    nameReading,
    ...inherited(setup),
    timezone: usualZone(setup),
    currency: usualCurrency(setup),
    slug: "",
  };
}

export function draftOf(service: SavedService & { blackouts?: unknown }, setup: Setup): Draft {
  const { version, position, archived, blackouts, ...draft } = service;
  // It may have joined its category without that one's translations.
  const category = draft.category && inCategory(draft, draft.category, [service, ...setup.services]);
  return { ...draft, ...category, currency: service.price?.currency ?? usualCurrency(setup) };
}

/** What was typed for someone who is no longer ticked, or in a field that no longer applies, waits in the draft. */
export function termsToSave(draft: Draft): Draft["staffTerms"] {
  const { staff, staffTerms = [], price } = draft;
  const terms = staffTerms
    .filter((each) => staff.includes(each.staff))
    .map((each) => (price ? each : { ...each, amountMinor: undefined }))
    .map((each) => (allowsOwnLengths(draft) ? each : { ...each, durationMinutes: undefined }))
    .filter((each) => (each.amountMinor ?? each.durationMinutes) !== undefined);
  return terms.length > 0 ? terms : undefined;
}

/**
 * The draft as it is saved. A field that is hidden, since its mode is not on offer, could not be corrected; it stays
 * as it was `saved`, for the bookings that were made in that mode.
 */
export function toSave(draft: Draft, saved?: SavedService): Draft {
  const { modes, call } = draft;
  const shownCall = call?.by === "business" ? { by: call.by } : call;
  return {
    ...draft,
    // The same to guests as none, but under none an online booking would lose its person's link.
    modes: modes.length === 0 && saved?.modes.length ? ["in_person"] : modes,
    location: isAtVenue(null, modes) ? draft.location : saved?.location,
    meetingUrl: modes.includes("online") ? draft.meetingUrl : saved?.meetingUrl,
    call: modes.includes("phone") ? shownCall : saved?.call,
    pause: draft.staff.length > 0 ? draft.pause : undefined,
    staffTerms: termsToSave(draft),
    addOns: allowsAddOnTime(draft) ? draft.addOns : draft.addOns.map(({ extraMinutes: _, ...addOn }) => addOn),
  };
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
  const draft = draftOf(original, setup);
  // Guests who read the other language would see two services of one name.
  const translations = LOCALES.reduce(
    (all, locale) => withTranslation(all, locale, "name", undefined),
    draft.translations,
  );
  return { ...draft, name, slug, translations, active: original.active || original.archived };
}

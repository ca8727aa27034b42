// The form edits a copy of the saved settings, so those that it has no field for go back as they came.
// A number that cannot be read is NaN there.
import { customAlphabet } from "nanoid";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { type ServiceSettings, serviceSettings, type WindowSettings } from "../../../../domain/catalog/service.ts";

export type Draft = ServiceSettings & { slug: string };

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

export function newDraft(timezone: string): Draft {
  const rules = [{ ...newWindow(), weekdays: [1, 2, 3, 4, 5] }];
  const defaults = serviceSettings.parse({ name: "", timezone: "UTC", duration: { default: 60 }, rules });
  return { ...defaults, timezone, slug: "" };
}

export function draftOf(service: SavedService & { blackouts?: unknown }): Draft {
  const { version, position, archived, blackouts, ...draft } = service;
  return draft;
}

export const repeatedDates = ({ overrides }: Draft): string[] =>
  overrides.flatMap(({ date }, index) =>
    date && overrides.findIndex((each) => each.date === date) < index ? [`overrides/${index}/date`] : [],
  );

import { catalogOf } from "../../../../domain/catalog/catalog.ts";
import { serviceSettings } from "../../../../domain/catalog/service.ts";
import { isRefusal } from "../../../../domain/core/refusal.ts";
import { parse, tidy } from "../../../../domain/core/routes/parse.ts";
import { dateOfDay, daysBetween } from "../../../../domain/core/time/days.ts";
import { dayOf, spanOfDay } from "../../../../domain/core/time/zones.ts";
import { offersIn } from "../../../../domain/schedule/placement.ts";
import { slotsOf } from "../../../../domain/schedule/slots.ts";
import { Timetable } from "../../../../domain/schedule/timetable.ts";
import type { Setup } from "../parts/setup.ts";
import type { Draft } from "./draft.ts";

export interface PreviewDay {
  date: string;
  starts: string[];
}

/** What has no bearing on the times, and so must not stop the preview while it is half typed. */
const WITHOUT_WORDS = {
  ...{ name: "-", description: "", category: null, translations: null, questions: [] },
  ...{ price: null, addOns: [], location: null, meetingUrl: null, call: null },
};

/** Seven days of what a guest would be offered with nothing booked; null while the settings are not valid. */
export function previewWeek(
  draft: Draft,
  around: Pick<Setup, "resources" | "blackouts">,
  nowMs: number,
  weeksAhead: number,
): PreviewDay[] | null {
  const parsed = parse(
    serviceSettings,
    tidy({
      ...draft,
      ...WITHOUT_WORDS,
      active: true,
      staffTerms: draft.staffTerms?.map((each) => ({ ...each, amountMinor: null })),
    }),
  );
  if (isRefusal(parsed)) return null;
  const service = { ...parsed.value, slug: draft.slug, id: 0, version: 0 };
  const blackouts = around.blackouts.map((each) => ({
    ...each,
    fromMs: Date.parse(each.startsAt),
    toMs: Date.parse(each.endsAt),
  }));
  const catalog = catalogOf(0, [service], around.resources, blackouts);
  const wish = { durationMinutes: service.duration.default, attendees: service.attendees.min, staff: null };
  const first = dayOf(service.timezone, nowMs) + weeksAhead * 7;
  return daysBetween(first, first + 6).map((day) => {
    const span = spanOfDay(service.timezone, day);
    const timetable = new Timetable(catalog, service, span);
    const offers = [...offersIn(timetable, span, wish, { nowMs, isStaff: false })];
    return { date: dateOfDay(day), starts: slotsOf(timetable, offers, () => [], false).map((slot) => slot.startsAt) };
  });
}

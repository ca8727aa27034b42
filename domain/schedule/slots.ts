import type { Service } from "../catalog/service.ts";
import { isoOf, MINUTE_MS, type Span } from "../core/time/days.ts";
import { shareOf } from "./claims.ts";
import { type KeeperName, resourceKeepers, serviceKeepers } from "./keepers.ts";
import { lengthsOf, longestOf, type Offer, offerWith, termsWith, type Wish } from "./placement.ts";
import type { SlotView } from "./routes.ts";
import type { Timetable } from "./timetable.ts";
import { firstChoiceOf, placeTaken, type UsageOf, vacancyOf } from "./vacancy.ts";

function keepersDuring(service: Service, wish: Pick<Wish, "staff">, span: Span): KeeperName[] {
  const resources = [...(wish.staff === null ? service.staff : [wish.staff]), ...service.resources];
  return [...serviceKeepers(service, span), ...resources.flatMap((slug) => resourceKeepers(slug, span))];
}

/** The keepers whose usage decides these offers, and no more: each is a call to an object. */
export function keepersOfOffers(
  service: Service,
  wish: Pick<Wish, "staff">,
  offers: readonly Pick<Offer, "place" | "otherLengths">[],
): KeeperName[] {
  if (offers.length === 0) return [];
  const shares = offers.flatMap(lengthsOf).map(({ place }) => shareOf(service.id, place));
  const fromMs = Math.min(...shares.map((share) => share.fromMs));
  return keepersDuring(service, wish, { fromMs, toMs: Math.max(...shares.map((share) => share.toMs)) });
}

/** The keepers that any offer in the timetable's range could touch, without working the offers out. */
export function keepersOfRange({ service, range }: Timetable, wish: Wish): KeeperName[] {
  const windows = [...service.rules, ...service.overrides.flatMap((override) => override.windows)];
  const before = windows.reduce((most, window) => Math.max(most, window.bufferBeforeMinutes), 0);
  const after = windows.reduce((most, window) => Math.max(most, window.bufferAfterMinutes), 0);
  return keepersDuring(service, wish, {
    fromMs: range.fromMs - before * MINUTE_MS,
    toMs: range.toMs + (longestOf(wish) + after) * MINUTE_MS,
  });
}

/** `currentStaff` is the person of a booking that moves. */
export function slotsOf(
  timetable: Timetable,
  offers: Offer[],
  usageOf: UsageOf,
  includeFull: boolean,
  currentStaff: string | null = null,
): SlotView[] {
  return offers.flatMap((offer) => {
    const { remaining, isBookable, freeStaff } = vacancyOf(timetable, offer, usageOf);
    if (!isBookable && !includeFull) return [];
    const startsAt = isoOf(offer.place.startsAtMs);
    if (!offer.terms) return [{ startsAt, endsAt: isoOf(offer.place.endsAtMs), remaining }];
    const staff = isBookable ? placeTaken(offer, freeStaff, usageOf, currentStaff).staff : firstChoiceOf(offer);
    const amountMinor = termsWith(offer, staff)?.amountMinor;
    const endsAt = isoOf(offerWith(offer, staff).place.endsAtMs);
    return [{ startsAt, endsAt, remaining, ...(amountMinor !== undefined && { amountMinor }) }];
  });
}

export function hasSlot(
  timetable: Timetable,
  offers: Iterable<Offer>,
  usageOf: UsageOf,
  includeFull: boolean,
): boolean {
  for (const offer of offers) if (includeFull || vacancyOf(timetable, offer, usageOf).isBookable) return true;
  return false;
}

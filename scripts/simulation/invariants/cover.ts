// Which times the subscription covers, and whether its bookings have followed.
import { DAY_MS, MINUTE_MS, SUBSCRIPTION_KEEPER } from "../business.ts";
import type { ClaimRow } from "../claims.ts";
import type { EventRow, Model } from "../model.ts";
import { OCCUPYING } from "../story.ts";
import type { Rest } from "./check.ts";
import { hasCreditFor } from "./credits.ts";

const offsetOf = ({ business: { plan } }: Model): number => (plan?.offsetMinutes ?? 0) * MINUTE_MS;

/** The start of the day, in the plan's zone, on which this event happened. */
export const firstDayMs = (model: Model, { at_ms }: EventRow): number =>
  Math.floor((at_ms + offsetOf(model)) / DAY_MS) * DAY_MS - offsetOf(model);

/** By these events of its trail. It starts before any booking, and its term is a month of whole days. */
export function covers(model: Model, trail: EventRow[], startsAtMs: number): boolean {
  let [termEndMs, cancelsAtMs, pausedUntilMs] = [0, Number.POSITIVE_INFINITY, 0];
  for (const event of trail) {
    const { type, at_ms, data_json } = event;
    // What happens after a time has passed changes nothing about it.
    if (at_ms > startsAtMs) break;
    const data = JSON.parse(data_json);
    if (type === "approved") {
      const day = new Date(firstDayMs(model, event) + offsetOf(model));
      termEndMs = day.setUTCMonth(day.getUTCMonth() + 1) - offsetOf(model);
    }
    if (type === "suspended") pausedUntilMs = data.toMs;
    if (type === "resumed") pausedUntilMs = 0;
    if (type === "cancelled") cancelsAtMs = data.cancelsAtMs;
    if (type === "cancellation_revoked") cancelsAtMs = Number.POSITIVE_INFINITY;
  }
  return pausedUntilMs <= startsAtMs && startsAtMs < Math.min(termEndMs, cancelsAtMs);
}

/** A home cannot know the subscription's present, so it may act on any of its pasts. */
export const hasAlwaysCovered = (model: Model, startsAtMs: number): boolean =>
  model.subscription.every((_, index, trail) => index === 0 || covers(model, trail.slice(0, index + 1), startsAtMs));

export function* withdrawnForCause(model: Model): Iterable<string> {
  for (const { story, entry } of model.fresh) {
    if (entry.type === "credit_withdrawn" && hasAlwaysCovered(model, entry.state.place.startsAtMs))
      yield `${story.reference} lost a cover that it has always had`;
  }
}

/** The most that each other booking has ever claimed in each period. */
function rivalsOf({ everHeld }: Model, own: string): ClaimRow[] {
  const claims = [...everHeld.values()].filter(
    ({ keeper, reference }) => keeper === SUBSCRIPTION_KEEPER && reference !== own,
  );
  const rising = claims.sort((a, b) => a.seats - b.seats);
  return [...new Map(rising.map((claim) => [`${claim.reference} ${claim.fromMs}`, claim])).values()];
}

/** A coming booking has its credit just if its time is covered, unless others may have had the quota when the cover came back. */
export function* followsCover({ model, nowMs }: Rest): Iterable<string> {
  for (const { reference, state } of model.stories.values()) {
    if (!state.isOnPlan || !OCCUPYING.includes(state.status) || state.place.startsAtMs <= nowMs) continue;
    const isCovered = covers(model, model.subscription, state.place.startsAtMs);
    if (!isCovered && !state.terms.isWithdrawn) yield `${reference} has a discount for a time that is not covered`;
    if (isCovered && state.terms.isWithdrawn && hasCreditFor(model, state, rivalsOf(model, reference)))
      yield `${reference} is covered again, and still has the ordinary price`;
  }
}

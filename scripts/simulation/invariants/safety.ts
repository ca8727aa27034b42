// What must hold after every step.
import { TICK_MS } from "../business.ts";
import { claimsNeededBy, spanOf, thingsOf } from "../claims.ts";
import type { Model } from "../model.ts";
import { groupOf, seriesOf } from "../story.ts";
import { isPausedAt } from "../timing.ts";
import { asAsked } from "./answers.ts";
import { invoicedOnce } from "./billing.ts";
import { all, type Checks } from "./check.ts";
import { withdrawnForCause } from "./cover.ts";
import { overspent, unpaidFor } from "./credits.ts";
import { erasedOnRequest } from "./erasure.ts";
import { fairness, premature, usedOnce } from "./fairness.ts";
import { overLimit, uncounted } from "./limits.ts";
import { rightReach } from "./readers.ts";
import { writtenOnce } from "./records.ts";
import { asTimed, notDearerUnasked } from "./timing.ts";
import { undone } from "./undo.ts";
import { wholeVisit } from "./visits.ts";

function* noOversell(model: Model): Iterable<string> {
  const { live, business } = model;
  yield* overspent(model);
  const loads = new Map<string, Map<string, number>>();
  for (const { reference, offering, state } of live) {
    const { attendees, startsAtMs, endsAtMs } = state.place;
    const isClass = offering.unit === "seats";
    const session = isClass ? `${offering.id} ${startsAtMs} ${endsAtMs}` : reference;
    const uses = [
      { thing: offering.slug, limit: offering.capacity, user: reference, weight: isClass ? attendees : 1 },
      ...thingsOf(state).map((thing) => ({ thing, limit: business.limits[thing] ?? 0, user: session, weight: 1 })),
    ];
    const { fromMs, toMs } = spanOf(state);
    for (let atMs = fromMs; atMs < toMs; atMs += TICK_MS) {
      for (const { thing, limit, user, weight } of uses) {
        if (thing === state.place.staff && isPausedAt(offering, state.place, atMs)) continue;
        const own = spanOf(state, thing);
        if (atMs < own.fromMs || own.toMs <= atMs) continue;
        const key = `${thing} ${atMs / TICK_MS}`;
        const users = (loads.get(key) ?? new Map<string, number>()).set(user, weight);
        loads.set(key, users);
        let load = 0;
        for (const each of users.values()) load += each;
        if (load > limit) yield `${thing} carries ${load} of ${limit} at ${new Date(atMs).toISOString()}`;
      }
    }
  }
}

function* neverStranded(model: Model): Iterable<string> {
  const { live, claims } = model;
  yield* unpaidFor(model);
  for (const story of live) {
    const { offering, state, reference } = story;
    for (const claim of claimsNeededBy(story)) if (!claims.has(claim)) yield `a live booking lacks ${claim}`;
    const needs = offering.rooms.length + Math.min(1, offering.staff.length);
    if (thingsOf(state).length !== needs) yield `${reference} lacks its person or room`;
  }
}

function* exactlyOnce({ stories, subscription }: Model): Iterable<string> {
  const requests = subscription.flatMap(({ actor_json }) => JSON.parse(actor_json).request ?? []);
  if (new Set(requests).size < requests.length) yield "a request changed the subscription twice";
  const effects = new Set<string>();
  for (const story of stories.values()) {
    for (const { type, actor, asked } of story.entries) {
      // Erasure has no key: it is safe to repeat.
      if (actor.request === undefined || asked?.erases) continue;
      const effect = `${actor.request} wrote ${type} on date ${groupOf(story)?.index ?? 0}`;
      if (effects.has(effect)) yield `${effect} twice`;
      effects.add(effect);
    }
  }
}

function* wholeSeries({ stories }: Model): Iterable<string> {
  for (const [id, dates] of Map.groupBy(stories.values(), (story) => seriesOf(story)?.id)) {
    if (id === undefined) continue;
    if (dates.some((date) => seriesOf(date)?.count !== dates.length)) yield `series ${id} has ${dates.length} dates`;
    // A link's message also lists dates that did not change.
    const reached = dates.flatMap(({ entries }) =>
      entries.filter(({ data }) => (data.withStartsAtMs && !data.hasOtherDates) || data.isQuiet),
    );
    for (const [request, entries] of Map.groupBy(reached, ({ actor }) => actor.request)) {
      const named = entries.flatMap(({ data }) => data.withStartsAtMs ?? []).length;
      const others = entries.filter(({ data }) => data.isQuiet).length;
      if (others !== named) yield `${request} reached ${others} of ${named} other dates of series ${id}`;
    }
  }
}

export const SAFETY: Checks<Model> = {
  // First, since a wrong length also leaves a booking without its claims.
  "as-timed": asTimed,
  "no-oversell": all(noOversell, overLimit),
  "never-stranded": all(neverStranded, uncounted),
  "exactly-once": all(exactlyOnce, writtenOnce),
  "used-once": usedOnce,
  "whole-series": wholeSeries,
  "whole-visit": wholeVisit,
  "invoiced-once": invoicedOnce,
  fair: fairness,
  lapses: premature,
  undone,
  "fair-terms": all(withdrawnForCause, notDearerUnasked),
  "right-reader": rightReach,
  durable: asAsked,
  erased: erasedOnRequest,
};

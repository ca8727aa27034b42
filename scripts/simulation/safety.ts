// What must hold after every step.
import { TICK_MS } from "./business.ts";
import { fairness, usedOnce } from "./fairness.ts";
import { claimsNeededBy, type Model, spanOf, thingsOf } from "./model.ts";

/** Yields a sentence for each thing that is wrong. */
export type Check<Subject> = (subject: Subject) => Iterable<string>;

function* noOversell({ live, business }: Model): Iterable<string> {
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

function* neverStranded({ live, claims }: Model): Iterable<string> {
  for (const story of live) {
    const { offering, state, reference } = story;
    for (const claim of claimsNeededBy(story)) if (!claims.has(claim)) yield `a live booking lacks ${claim}`;
    const needs = offering.rooms.length + Math.min(1, offering.staff.length);
    if (thingsOf(state).length !== needs) yield `${reference} lacks its person or room`;
  }
}

function* exactlyOnce({ stories }: Model): Iterable<string> {
  const effects = new Set<string>();
  for (const { entries } of stories.values()) {
    for (const { type, actor } of entries) {
      // Erasure has no key: it is safe to repeat.
      if (actor.id === undefined || type === "erased") continue;
      const effect = `${actor.id} wrote ${type}`;
      if (effects.has(effect)) yield `${effect} twice`;
      effects.add(effect);
    }
  }
}

export const SAFETY: Record<string, Check<Model>> = {
  "no-oversell": noOversell,
  "never-stranded": neverStranded,
  "exactly-once": exactlyOnce,
  "used-once": usedOnce,
  fair: fairness,
};

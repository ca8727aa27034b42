// What holds and the waitlist promise.
import { closingAfter, DAY_MS, TICK_MS } from "../business.ts";
import { type ClaimRow, isPersonOf, isTakenAt, keepersOf, spanOf } from "../claims.ts";
import { LATEST_ALARM_MS } from "../durable-object.ts";
import type { Model } from "../model.ts";
import { checkInByMsOf, isBookedAndLive, partsBeside, type State, type Story, stateBefore } from "../story.ts";
import { isPausedAt, placeWith } from "../timing.ts";
import { isUndo, undoneBy, waitsUntilMs } from "../undoing.ts";

import type { Rest } from "./check.ts";
import { covers, hasAlwaysCovered } from "./cover.ts";
import { hasCreditFor } from "./credits.ts";

/** `state` has the place that the waiter would get. */
function fitsWithPerson(model: Model, { home, offering }: Story, state: State, claims: ClaimRow[]): boolean {
  if (state.place.endsAtMs > closingAfter(state.place.startsAtMs)) return false;
  const { limits } = model.business;
  const { fromMs, toMs } = spanOf(state);
  const isClass = offering.unit === "seats";
  const classmates = claims.filter(
    (row) => isClass && row.keeper === home && row.fromMs === fromMs && row.toMs === toMs,
  );
  const hasRoomAt = (keeper: string, atMs: number): boolean => {
    if (isPersonOf(state, keeper) && isPausedAt(offering, state.place, atMs)) return true;
    const rows = claims.filter((row) => row.keeper === keeper && isTakenAt(row, atMs));
    if (keeper.startsWith("day/")) {
      const load = isClass ? rows.reduce((sum, { seats }) => sum + seats, state.place.attendees) : rows.length + 1;
      return load <= offering.capacity;
    }
    const others = rows.filter(({ session }) => session === null || session !== classmates[0]?.session);
    return new Set(others.map((row) => row.session ?? row)).size < (limits[keeper.split("/")[1] ?? ""] ?? 0);
  };
  const ticks = Array.from({ length: (toMs - fromMs) / TICK_MS }, (_, index) => fromMs + index * TICK_MS);
  return (
    classmates.every((row) => row.staff === state.place.staff) &&
    keepersOf(offering, state).every((keeper) => ticks.every((atMs) => hasRoomAt(keeper, atMs)))
  );
}

/** Whether the keepers, holding these claims, have room for a waiter. A quota must do for whoever takes them. */
function fits(model: Model, waiter: Story, claims: ClaimRow[]): boolean {
  const { offering, state } = waiter;
  const people = state.preferredStaff ? [state.preferredStaff] : offering.staff;
  const offered = (people.length > 0 ? people : [null]).map((staff) => ({
    ...state,
    place: placeWith(offering, state.place, staff),
  }));
  if (state.isOnPlan && !offered.every((each) => hasCreditFor(model, each, claims))) return false;
  return offered.some((each) => fitsWithPerson(model, waiter, each, claims));
}

/** Whether staff asked to undo an action on the booking while its mail waited. The place is then still its own. */
function isBeingUndone({ asked, stories }: Model, { reference }: ClaimRow): boolean {
  const entries = stories.get(reference)?.entries ?? [];
  return [...asked.values()].some((each) => {
    const action = undoneBy(entries, { asked: each });
    return action !== undefined && each.atMs < waitsUntilMs(action);
  });
}

/**
 * No home grants room to anyone but a waiter while one of its waiters fits. Its own claims count as they stood at the
 * grant. What other keepers hold can change unseen, so there every claim counts that they have ever held.
 */
export function* fairness(model: Model): Iterable<string> {
  for (const waiter of model.waiters) {
    const [before, now = []] = [model.heldBefore.get(waiter.home), model.held.get(waiter.home)];
    if (!before || !model.waitingBefore.has(waiter.reference)) continue;
    const hadRoom = ({ reference, fromMs, toMs, seats }: ClaimRow): boolean =>
      before.some(
        (row) =>
          row.reference === reference &&
          row.fromMs === fromMs &&
          // Giving up an add-on's minutes takes no room.
          (waiter.offering.timing ? row.toMs >= toMs : row.toMs === toMs) &&
          (waiter.offering.unit === "bookings" || row.seats >= seats),
      );
    const isInLine = ({ reference }: ClaimRow): boolean =>
      model.stories.get(reference)?.entries[0]?.state.status === "waitlisted" &&
      !model.stories.get(reference)?.state.isBooked;
    const grant = now.find((row) => !hadRoom(row) && !isInLine(row) && !isBeingUndone(model, row));
    if (!grant || (waiter.state.isOnPlan && !hasAlwaysCovered(model, waiter.state.place.startsAtMs))) continue;
    const claims = [
      ...now.filter((row) => row !== grant),
      ...before.filter((row) => row.reference === grant.reference),
      ...[...model.everHeld.values()].filter((row) => row.keeper !== waiter.home),
    ];
    if (fits(model, waiter, claims)) yield `${grant.reference} got room while ${waiter.reference} waits and fits`;
  }
}

/** A hold becomes one booking at most; an offer is made once for each turn in line, and taken once and in time. */
export function* usedOnce({ stories }: Model): Iterable<string> {
  for (const { reference, entries } of stories.values()) {
    const count = (wanted: string): number => entries.filter(({ type }) => type === wanted).length;
    if (count("offered") > 1 + count("reinstated")) yield `${reference} had two offers`;
    for (const [index, { type, atMs, asked, state }] of entries.entries()) {
      const before = entries[index - 1]?.state;
      if (type === "submitted" && (before?.isBooked || before?.isUnverified))
        yield `the hold ${reference} was used twice`;
      // Asking the customer's keeper can take a decision that was in time past the offer's end.
      const decidedAtMs = state.offering.customerLimit ? (asked?.atMs ?? atMs) : atMs;
      if (type === "accepted" && !(decidedAtMs < (before?.expiresAtMs ?? 0)))
        yield `${reference} took an offer that was not open`;
    }
  }
}

/** When it must expire unless someone acts. */
function dueAtMsOf(state: State): number | null {
  const { status, place, terms, isOnPlan, expiresAtMs, reinstatedAtMs } = state;
  if (state.isHistory) return null;
  if (status === "waitlisted") return place.startsAtMs;
  if (!isBookedAndLive(state)) return expiresAtMs;
  const mustBeAnswered = status === "pending" && (terms.isPriced || isOnPlan);
  return checkInByMsOf(state) ?? (mustBeAnswered ? Math.max(place.endsAtMs, reinstatedAtMs) + DAY_MS : null);
}

/** Staff can make a no-show of a confirmed guest who is not there, from the start on. */
const missableFromMs = ({ status, isCheckedIn, place }: State): number | null =>
  status === "confirmed" && !isCheckedIn ? place.startsAtMs : null;

export function* overdue({ model, untilMs }: Rest): Iterable<string> {
  for (const { reference, state } of model.stories.values()) {
    const dueAtMs = dueAtMsOf(state);
    if (dueAtMs !== null && dueAtMs + LATEST_ALARM_MS < untilMs)
      yield `${reference} stays ${state.status} beyond its time`;
  }
}

export function* premature({ fresh, stories }: Model): Iterable<string> {
  for (const { story, entry } of fresh.filter(({ entry }) => entry.type === "expired" && !entry.state.isHistory)) {
    if (isUndo(entry)) continue;
    const before = stateBefore(story, entry);
    const isDue = (state: State | undefined): boolean =>
      ((state && (entry.actor.type === "staff" ? missableFromMs : dueAtMsOf)(state)) ?? Number.POSITIVE_INFINITY) <=
      entry.atMs;
    // A visit that is held or unanswered ends whole, with the first of its parts.
    const endsWithVisit = partsBeside(stories, story).some((part) =>
      part.entries.some(
        (each) =>
          each.type === "expired" &&
          each.atMs === entry.atMs &&
          before?.status !== "confirmed" &&
          isDue(stateBefore(part, each)),
      ),
    );
    if (!isDue(before) && !endsWithVisit) yield `${story.reference} expired before its time`;
  }
}

export function* neglected({ model }: Rest): Iterable<string> {
  const claims = [...model.held.values()].flat();
  for (const waiter of model.waiters) {
    const { isOnPlan, place } = waiter.state;
    if (isOnPlan && !covers(model, model.subscription, place.startsAtMs)) continue;
    if (fits(model, waiter, claims)) yield `${waiter.reference} fits, and still waits`;
  }
}

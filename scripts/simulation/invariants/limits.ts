// What a service's limit on one customer promises, worked out from the logs.
import { isRefusal } from "../../../domain/core/refusal.ts";
import { DAY_MS, localDayOf, MINUTE_MS, type Offering } from "../business.ts";
import type { ClaimRow } from "../claims.ts";
import type { Model } from "../model.ts";
import { idOf } from "../records.ts";
import { type Entry, OCCUPYING, type State, type Story, stateBefore } from "../story.ts";
import type { Exchange } from "./answers.ts";

const isCountable = ({ status, guest, isHistory }: State): boolean =>
  guest !== null && !isHistory && (status === "waitlisted" || OCCUPYING.includes(status));

/** The same for two starts just if they count together at this instant. */
function periodOf(offering: Offering, startsAtMs: number, nowMs: number): number {
  const day = localDayOf(offering, startsAtMs);
  const periods = {
    session: startsAtMs / MINUTE_MS,
    day,
    // Day 4 was a Monday.
    week: Math.floor((day - 4) / 7),
    month: new Date(day * DAY_MS).getUTCMonth(),
    upcoming: Number(startsAtMs >= nowMs),
  };
  return periods[offering.customerLimit?.per ?? "upcoming"];
}

const knewLimit = ({ limitedFromMs }: Model, { asked }: Entry): boolean =>
  asked?.command !== undefined && asked.atMs >= limitedFromMs;

/** The last of its events, for as long as something has been true of the booking without a break. */
const stretchOf = ({ entries }: Story, holds: (state: State) => boolean): Entry[] =>
  entries.slice(entries.findLastIndex(({ state }) => !holds(state)) + 1);

/**
 * Since when its customer must hold a claim for it. One from before the limit counts from its next command or from the
 * review, which can miss only what an older command was still changing.
 */
function countedSinceMs(model: Model, story: Story): number {
  const stretch = story.offering.customerLimit
    ? stretchOf(story, (state) => isCountable(state) && state.offering === story.offering)
    : [];
  if (stretch.length === 0) return Number.POSITIVE_INFINITY;
  const { fromMs, untilMs } = model.review;
  const isMissed = stretch.some((entry) => entry.asked?.command && !knewLimit(model, entry) && entry.atMs >= fromMs);
  const commandedAtMs = stretch.find((entry) => knewLimit(model, entry))?.atMs ?? Number.POSITIVE_INFINITY;
  return isMissed ? commandedAtMs : Math.min(commandedAtMs, untilMs);
}

/** Whether a guest, who had to keep to the limit, brought the booking into its period with this event. */
function isBound(model: Model, story: Story, entry: Entry): boolean {
  const { actor, asked, state } = entry;
  if (!asked || actor.type !== "guest" || !knewLimit(model, entry) || !isCountable(state)) return false;
  const before = stateBefore(story, entry);
  const periodAt = ({ place }: State): number => periodOf(state.offering, place.startsAtMs, asked.atMs);
  return !before || !isCountable(before) || periodAt(before) !== periodAt(state);
}

/** What staff add or merge while a guest's command is under way may count for it or not. */
export function* overLimit(model: Model): Iterable<string> {
  for (const { story, entry } of model.fresh) {
    const { offering } = story;
    const { asked, actor, atMs, state } = entry;
    if (!offering.customerLimit || !asked || !state.guest || !isBound(model, story, entry)) continue;
    const people = model.records.steadyGroupOf(state.guest.email, actor.request, asked.atMs, atMs);
    const period = periodOf(offering, state.place.startsAtMs, atMs);
    const counted = [...model.stories.values()].filter((other) => {
      const email = other.state.guest?.email ?? "";
      if (other.offering !== offering || !people.includes(email)) return false;
      const isInPeriod = (each: State): boolean =>
        isCountable(each) &&
        each.offering === offering &&
        each.guest?.email === email &&
        periodOf(offering, each.place.startsAtMs, atMs) === period;
      const [first] = stretchOf(other, isInPeriod);
      return first && (isBound(model, other, first) || Math.max(first.atMs, countedSinceMs(model, other)) < asked.atMs);
    });
    const { bookings, per } = offering.customerLimit;
    if (counted.length > bookings)
      yield `${actor.request} took ${people.join(" and ")} to ${counted.length} of ${bookings} per ${per}`;
  }
}

const isClaimOf = ({ reference, offering, state }: Story, claim: ClaimRow): boolean =>
  isCountable(state) &&
  claim.keeper === `customer/${idOf(state.guest?.email ?? "")}` &&
  claim.reference === reference &&
  claim.session === String(offering.id) &&
  claim.fromMs === state.place.startsAtMs;

export function* uncounted(model: Model): Iterable<string> {
  const { customerClaims } = model;
  for (const story of model.stories.values()) {
    if (Number.isFinite(countedSinceMs(model, story)) && !customerClaims.some((claim) => isClaimOf(story, claim)))
      yield `${story.reference} does not count for ${story.state.guest?.email}`;
  }
}

export function* overcounted({ customerClaims, stories }: Model): Iterable<string> {
  for (const [reference, claims] of Map.groupBy(customerClaims, (claim) => claim.reference)) {
    const story = stories.get(reference);
    if (claims.length > 1) yield `${reference} counts ${claims.length} times`;
    if (!story?.offering.customerLimit || !claims.every((claim) => isClaimOf(story, claim)))
      yield `${reference} should not count at ${claims[0]?.keeper}`;
  }
}

export function* staffUnbound({ id, request, answer }: Exchange): Iterable<string> {
  if (request.asked.command?.actor.type === "staff" && isRefusal(answer) && answer.refused === "limit_reached")
    yield `${id} came from staff, and was refused for a limit on guests`;
}

// A visit is booked, held, moved and cancelled whole, with one message.
import type { Model } from "../model.ts";
import { type Entry, isAttempt, OCCUPYING, partsBeside, type State, type Story, visitOf } from "../story.ts";
import { isUndo } from "../undoing.ts";
import { isSameGuest } from "./readers.ts";

interface Part {
  story: Story;
  /** What one request wrote on it, and how that found it and left it. */
  written: Entry[];
  before: State | undefined;
  after: State;
}

function partAround(story: Story, { actor, atMs }: Entry): Part {
  const written = story.entries.filter((entry) => entry.actor.request === actor.request);
  const earlier = story.entries.filter((entry) => entry.sequence < (written[0]?.sequence ?? Number.POSITIVE_INFINITY));
  const before = earlier.findLast((entry) => entry.atMs <= atMs)?.state;
  return { story, written, before, after: written.at(-1)?.state ?? before ?? story.state };
}

/** A guest's command passes over what has ended, is over, or has been handed to someone else. */
function isReached({ written, before }: Part, { actor, atMs, state }: Entry): boolean {
  if (written.length > 0) return true;
  if (!before || !OCCUPYING.includes(before.status)) return false;
  return actor.type === "staff" || (atMs < before.place.endsAtMs && isSameGuest(before, state));
}

function* backToBack(parts: readonly Part[], startsAtMs: number, what: string): Iterable<string> {
  let atMs = startsAtMs;
  for (const [index, { story, after }] of parts.entries()) {
    const { place } = after;
    if (place.startsAtMs !== atMs) yield `${what} leaves a gap or an overlap at ${story.reference}`;
    const next = parts[index + 1]?.after.place;
    if (place.keptAfter?.some((slug) => slug !== next?.staff && !next?.resources.includes(slug)))
      yield `${what} drops a buffer of ${story.reference} that nothing follows`;
    atMs = place.endsAtMs;
  }
}

function* doneWhole(model: Model, story: Story, entry: Entry): Iterable<string> {
  const { command, scope, items } = entry.asked ?? {};
  const parts = partsBeside(model.stories, story).map((part) => partAround(part, entry));
  const what = `${entry.actor.request} on visit ${visitOf(story)?.id}`;
  if (command && "startsAtMs" in command && (items || scope === "all")) {
    const order = ({ story, before }: Part): number =>
      (items ? 0 : (before?.place.startsAtMs ?? 0)) + (visitOf(story)?.index ?? 0);
    const placed = parts.filter((part) => items || isReached(part, entry)).sort((a, b) => order(a) - order(b));
    yield* backToBack(placed, command.startsAtMs, what);
  }
  const spared = parts.filter((part) => isReached(part, entry) && part.after.status !== "cancelled");
  if (command?.type === "cancel" && scope === "all" && spared.length > 0) yield `${what} left a part standing`;
  const telling = parts.filter(({ before, written }) => before && written.some(({ data }) => !data.isQuiet));
  const readers = telling.map(({ after }) => after.guest?.email);
  if (new Set(readers).size < readers.length && command) yield `${what} is told by ${telling.length} parts`;
}

export function* wholeVisit(model: Model): Iterable<string> {
  const fresh = model.fresh.filter(({ story, entry }) => visitOf(story) && !isAttempt(entry));
  for (const { story, entry } of fresh) {
    const parts = partsBeside(model.stories, story);
    const { id, count } = visitOf(story) ?? {};
    if (parts.length !== count) yield `visit ${id} has ${parts.length} of ${count} parts`;
    const isMixed = (of: (state: State) => boolean): boolean => new Set(parts.map(({ state }) => of(state))).size > 1;
    if (isMixed(({ isBooked }) => isBooked) || isMixed(({ status }) => status === "held"))
      yield `only some parts of visit ${id} are held or booked`;
    if (entry.actor.request !== undefined && !isUndo(entry)) yield* doneWhole(model, story, entry);
  }
}

// In a salon a booking's length follows from its person and add-ons, and nobody is given a dearer person unasked.
import type { Model } from "../model.ts";
import { type Entry, type State, stateBefore } from "../story.ts";
import { ownMinutesIn, rateWith, usualMinutesWith } from "../timing.ts";
import { isUndo } from "../undoing.ts";
import { differences } from "./check.ts";

const ARRIVALS = ["created", "submitted", "offered"];

function ownMinutesOwed({ type, actor, asked, state }: Entry, before: State | undefined): number {
  const command = asked?.command;
  const theirs = usualMinutesWith(state.offering, state.place.staff);
  if (command && "isOffGrid" in command && command.durationMinutes !== undefined) return command.durationMinutes;
  if (!before || ARRIVALS.includes(type) || before.offering !== state.offering) return theirs;
  const isOtherPace = theirs !== usualMinutesWith(state.offering, before.place.staff);
  return type === "rescheduled" && actor.type === "guest" && isOtherPace ? theirs : ownMinutesIn(before.place);
}

function extraMinutesOwed({ type, asked, atMs, data, state }: Entry, before: State | undefined): number {
  const bought = state.terms.addOns * (state.offering.timing?.addOnMinutes ?? 0);
  if (!before || ARRIVALS.includes(type) || before.offering !== state.offering) return bought;
  const kept = before.place.extraMinutes ?? 0;
  if (type !== "repriced" || before.terms.addOns === state.terms.addOns) return kept;
  // What is put on the bill after the end takes no time. If it ended while the command was under way, the event decides.
  const { endsAtMs } = before.place;
  return endsAtMs <= (asked?.atMs ?? atMs) || (endsAtMs <= atMs && !data.place) ? kept : bought;
}

export function* asTimed({ fresh }: Model): Iterable<string> {
  for (const { story, entry } of fresh) {
    const { type, data, state } = entry;
    const isTimed = data.place !== undefined || type === "repriced";
    if (!isTimed || !state.offering.timing || state.isHistory || state.status === "waitlisted" || isUndo(entry))
      continue;
    const before = stateBefore(story, entry);
    yield* differences(
      `the length of ${story.reference} after ${type}, without and for its add-ons,`,
      [ownMinutesIn(state.place), state.place.extraMinutes ?? 0],
      [ownMinutesOwed(entry, before), extraMinutesOwed(entry, before)],
    );
  }
}

export function* notDearerUnasked({ fresh }: Model): Iterable<string> {
  for (const { story, entry } of fresh) {
    const { type, actor, asked, state } = entry;
    const before = stateBefore(story, entry);
    if (type !== "rescheduled" || actor.type !== "guest" || !before) continue;
    const isChosen = asked?.command && "staff" in asked.command && asked.command.staff !== undefined;
    const ceiling = Math.max(before.terms.rateMinor, rateWith(state.offering, before.place.staff));
    if (!isChosen && rateWith(state.offering, state.place.staff) > ceiling)
      yield `${story.reference} was moved to a dearer person whom its guest did not choose`;
  }
}

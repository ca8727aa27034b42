// What came about in a salon. A request that is drawn may still be refused, and then puts no invariant to the test.
import type { Place } from "../../domain/schedule/placement.ts";
import { type Entry, OCCUPYING, type State, type Story, stateBefore, visitOf } from "./story.ts";
import { isPausedAt, rateWith, usualMinutesWith } from "./timing.ts";
import { isUndo } from "./undoing.ts";

interface Step extends Entry {
  before: State | undefined;
  isLaterPart: boolean;
  /** Whether it has just been given a start in the pause of another booking of its person. */
  isInPause: boolean;
}

const growthOf = ({ type, before, state }: Step): number =>
  type === "repriced" && before ? state.place.endsAtMs - before.place.endsAtMs : 0;

const hasOwnTerms = ({ offering, place: { staff } }: State): boolean =>
  rateWith(offering, staff) !== rateWith(offering, null) &&
  usualMinutesWith(offering, staff) !== usualMinutesWith(offering, null);

const isMove = (step: Step): boolean => step.type === "rescheduled" && !isUndo(step);

export const SALON_CASES: Record<string, (step: Step) => boolean> = {
  "booked into a pause": ({ type, isInPause }) => type === "created" && isInPause,
  "offered a pause": ({ type, isInPause }) => type === "offered" && isInPause,
  "booked with a timed add-on": ({ type, state }) => type === "created" && state.place.extraMinutes !== undefined,
  "moved with a timed add-on": (step) => isMove(step) && step.state.place.extraMinutes !== undefined,
  "lengthened by an add-on": (step) => growthOf(step) > 0,
  "shortened by an add-on": (step) => growthOf(step) < 0,
  "booked on a person's own terms": ({ type, state }) => type === "created" && hasOwnTerms(state),
  "moved to another person's rate": (step) =>
    isMove(step) && step.actor.type === "guest" && step.state.terms.rateMinor !== step.before?.terms.rateMinor,
  "later part of a visit booked": ({ type, isLaterPart }) => type === "created" && isLaterPart,
  "later part of a held visit booked": ({ type, isLaterPart }) => type === "submitted" && isLaterPart,
  "later part of a visit moved": (step) => isMove(step) && step.isLaterPart,
  "later part of a visit cancelled": ({ type, isLaterPart }) => type === "cancelled" && isLaterPart,
  "later part of a visit reinstated": ({ type, isLaterPart }) => type === "reinstated" && isLaterPart,
};

function pausesFor({ entries }: Story, { staff, startsAtMs }: Place, atMs: number): boolean {
  const state = entries.findLast((entry) => entry.atMs <= atMs)?.state;
  if (!state || !OCCUPYING.includes(state.status) || state.place.staff !== staff) return false;
  return isPausedAt(state.offering, state.place, startsAtMs);
}

/** The name of a case, once for each time that it came about. */
export function* salonCasesIn(stories: readonly Story[]): Iterable<string> {
  for (const story of stories) {
    const isLaterPart = Boolean(visitOf(story)?.index);
    for (const entry of story.entries) {
      const { state, data, atMs } = entry;
      if (!state.offering.timing || state.isHistory || state.status === "waitlisted") continue;
      const isInPause = data.place !== undefined && stories.some((other) => pausesFor(other, state.place, atMs));
      const step = { ...entry, before: stateBefore(story, entry), isLaterPart, isInPause };
      for (const [name, isCase] of Object.entries(SALON_CASES)) if (isCase(step)) yield name;
    }
  }
}

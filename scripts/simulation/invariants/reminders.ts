// When reminders go out, to whom, and what they say.
import { HOUR_MS, MINUTE_MS, type Offering, revised } from "../business.ts";
import type { Model } from "../model.ts";
import type { Letter } from "../providers.ts";
import { isAttempt, otherPartsAt, type Person, partsBeside, type State, type Story } from "../story.ts";
import type { Ending, Posting } from "./check.ts";
import { isSameGuest } from "./readers.ts";

const offeringAt = ({ revisedAtMs }: Model, { offering }: State, atMs: number): Offering =>
  atMs < revisedAtMs ? offering : revised(offering);

/** Each reminder has the time until the next one, or the start. */
const windowsOf = (reminderMinutes: number[], { place }: State): { fromMs: number; toMs: number }[] =>
  reminderMinutes.map((minutes, index) => ({
    fromMs: place.startsAtMs - minutes * MINUTE_MS,
    toMs: place.startsAtMs - (reminderMinutes[index + 1] ?? 0) * MINUTE_MS,
  }));

const isAwaited = ({ status, isCheckedIn }: State): boolean => status === "confirmed" && !isCheckedIn;

const LONGEST_WAIT_MS = 3 * HOUR_MS;

/** The confirmed parts of a visit that its guest comes for in one go, if this one is the first of them. */
function stayLedBy(state: State, others: readonly State[]): State[] {
  const parts = [state, ...others.filter((part) => part.status === "confirmed" && isSameGuest(part, state))];
  const stays: State[][] = [];
  for (const part of parts.sort((a, b) => a.place.startsAtMs - b.place.startsAtMs)) {
    const stay = stays.at(-1);
    if (stay?.some(({ place }) => part.place.startsAtMs - place.endsAtMs <= LONGEST_WAIT_MS)) stay.push(part);
    else stays.push([part]);
  }
  return stays.find(([first]) => first === state) ?? [];
}

interface Reminded extends Person {
  /** How long before the start, the earliest first. */
  minutes: number[];
}

/** A visit's guest is reminded once, whenever any of its services asks for it. Participants belong to one part. */
function readersOf(model: Model, story: Story, state: State, atMs: number, catalogAtMs = atMs): Reminded[] {
  if (!isAwaited(state)) return [];
  const minutesFor = (parts: State[]): number[] =>
    [...new Set(parts.flatMap((part) => offeringAt(model, part, catalogAtMs).reminderMinutes))].sort((a, b) => b - a);
  const stay = stayLedBy(state, otherPartsAt(model.stories, story, atMs));
  const coming = state.participants.flatMap(({ hasDeclined, person }) => (hasDeclined ? [] : (person ?? [])));
  return [
    ...(state.guest && stay.every(isAwaited) ? [{ ...state.guest, minutes: minutesFor(stay) }] : []),
    ...coming.map((person) => ({ ...person, minutes: minutesFor([state]) })),
  ];
}

const isReminder = ({ notice }: Letter): boolean => notice === "booking_reminder";

/** The day of the month and the time of day, as English mail writes them. */
function startPattern({ offsetMinutes }: Offering, { place }: State): RegExp {
  const local = new Date(place.startsAtMs + offsetMinutes * MINUTE_MS);
  const time = `${local.getUTCHours() % 12 || 12}:${String(local.getUTCMinutes()).padStart(2, "0")}`;
  return new RegExp(` ${local.getUTCDate()}, ${local.getUTCFullYear()}\\D+${time}`);
}

/** A reminder is written in its time, from the booking and the catalog of that moment. A retry must still be true of the start. */
export function* timelyReminder({ model, letter, story, states, isRetry }: Posting): Iterable<string> {
  if (!isReminder(letter)) return;
  const { atMs, recipient, text } = letter;
  const isDue = (state: State): boolean =>
    text.includes(offeringAt(model, state, atMs).name) &&
    readersOf(model, story, state, atMs).some(
      ({ email, name, minutes }) =>
        email === recipient &&
        text.includes(name) &&
        windowsOf(minutes, state).some(({ fromMs, toMs }) => fromMs <= atMs && atMs < toMs),
    );
  const isTrueOf = (state: State): boolean =>
    startPattern(state.offering, state).test(text) &&
    (isRetry ? isAwaited(state) && atMs < state.place.startsAtMs : isDue(state));
  if (!states.some(isTrueOf)) yield `the reminder ${letter.key} to ${recipient} is out of time or out of date`;
}

/** Each reader of a booking that stood unchanged through a reminder's time was sent it, under one key. */
export function* reminded({ model, cluster }: Ending): Iterable<string> {
  const reminders = Map.groupBy(cluster.providers.letters.filter(isReminder), ({ reference }) => reference);
  for (const story of model.stories.values()) {
    const changesMs = [story, ...partsBeside(model.stories, story)]
      .flatMap(({ entries }) => entries.filter((entry) => !isAttempt(entry)).map(({ atMs }) => atMs))
      .sort((a, b) => a - b);
    for (const [index, atMs] of changesMs.entries()) {
      const untilMs = changesMs[index + 1] ?? Number.POSITIVE_INFINITY;
      const state = story.entries.findLast((entry) => entry.atMs <= atMs)?.state;
      if (!state) continue;
      const readersUnder = (catalogAtMs: number): Reminded[] => readersOf(model, story, state, atMs, catalogAtMs);
      for (const { email, minutes } of readersUnder(0)) {
        for (const { fromMs, toMs } of windowsOf(minutes, state)) {
          if (fromMs <= atMs || untilMs < toMs) continue;
          // Staff may give a booking the address of one of its participants.
          const theirs = readersUnder(toMs)
            .filter((each) => each.email === email)
            .flatMap((each) => windowsOf(each.minutes, state));
          const owed = theirs.filter((each) => each.fromMs === fromMs).length;
          const mayAlsoCome = theirs.filter((each) => fromMs < each.fromMs && each.fromMs < toMs).length;
          const letters =
            reminders.get(story.reference)?.filter((each) => fromMs <= each.atMs && each.atMs < toMs) ?? [];
          const { size } = new Set(letters.filter(({ recipient }) => recipient === email).map(({ key }) => key));
          if (owed > 0 && (size < owed || size > owed + mayAlsoCome))
            yield `${email} had ${size} reminders of ${story.reference} at ${new Date(fromMs).toISOString()}`;
        }
      }
    }
  }
}

// When reminders go out, to whom, and what they say.
import { MINUTE_MS, type Offering, revised } from "../business.ts";
import type { Model } from "../model.ts";
import type { Letter } from "../providers.ts";
import { isAttempt, type Person, type State } from "../story.ts";
import type { Ending, Posting } from "./check.ts";

const offeringAt = ({ revisedAtMs }: Model, { offering }: State, atMs: number): Offering =>
  atMs < revisedAtMs ? offering : revised(offering);

/** Each reminder has the time until the next one, or the start. */
const windowsOf = ({ reminderMinutes }: Offering, { place }: State): { fromMs: number; toMs: number }[] =>
  reminderMinutes.map((minutes, index) => ({
    fromMs: place.startsAtMs - minutes * MINUTE_MS,
    toMs: place.startsAtMs - (reminderMinutes[index + 1] ?? 0) * MINUTE_MS,
  }));

const isAwaited = ({ status, isCheckedIn }: State): boolean => status === "confirmed" && !isCheckedIn;

function readersOf(state: State): Person[] {
  const coming = state.participants.filter(({ hasDeclined }) => !hasDeclined).map(({ person }) => person);
  return isAwaited(state) ? [state.guest, ...coming].filter((person) => person !== null) : [];
}

const isReminder = ({ notice }: Letter): boolean => notice === "booking_reminder";

/** The day of the month and the time of day, as English mail writes them. */
function startPattern({ offsetMinutes }: Offering, { place }: State): RegExp {
  const local = new Date(place.startsAtMs + offsetMinutes * MINUTE_MS);
  const time = `${local.getUTCHours() % 12 || 12}:${String(local.getUTCMinutes()).padStart(2, "0")}`;
  return new RegExp(` ${local.getUTCDate()}, ${local.getUTCFullYear()}\\D+${time}`);
}

/** A reminder is written in its time, from the booking and the catalog of that moment. A retry must still be true of the start. */
export function* timelyReminder({ model, letter, states, isRetry }: Posting): Iterable<string> {
  if (!isReminder(letter)) return;
  const { atMs, recipient, text } = letter;
  const isDue = (state: State, offering = offeringAt(model, state, atMs)): boolean =>
    windowsOf(offering, state).some(({ fromMs, toMs }) => fromMs <= atMs && atMs < toMs) &&
    readersOf(state).some(({ email, name }) => email === recipient && text.includes(name)) &&
    text.includes(offering.name);
  const isTrueOf = (state: State): boolean =>
    startPattern(state.offering, state).test(text) &&
    (isRetry ? isAwaited(state) && atMs < state.place.startsAtMs : isDue(state));
  if (!states.some(isTrueOf)) yield `the reminder ${letter.key} to ${recipient} is out of time or out of date`;
}

/** Each reader of a booking that stood unchanged through a reminder's time was sent it, under one key. */
export function* reminded({ model, cluster }: Ending): Iterable<string> {
  const reminders = Map.groupBy(cluster.providers.letters.filter(isReminder), ({ reference }) => reference);
  for (const story of model.stories.values()) {
    const changes = story.entries.filter((entry) => !isAttempt(entry));
    for (const [index, { state, atMs }] of changes.entries()) {
      const untilMs = changes[index + 1]?.atMs ?? Number.POSITIVE_INFINITY;
      for (const { fromMs, toMs } of windowsOf(state.offering, state)) {
        const isKept = windowsOf(offeringAt(model, state, toMs), state).some((each) => each.fromMs === fromMs);
        if (fromMs <= atMs || untilMs < toMs || !isKept) continue;
        const letters = reminders.get(story.reference)?.filter((each) => fromMs <= each.atMs && each.atMs < toMs) ?? [];
        // Staff may give a booking the address of one of its participants.
        for (const [email, { length }] of Map.groupBy(readersOf(state), ({ email }) => email)) {
          const { size } = new Set(letters.filter(({ recipient }) => recipient === email).map(({ key }) => key));
          if (size !== length)
            yield `${email} had ${size} reminders of ${story.reference} at ${new Date(fromMs).toISOString()}`;
        }
      }
    }
  }
}

// When reminders go out, to whom, and what they say.
import { MINUTE_MS } from "../business.ts";
import type { Letter } from "../providers.ts";
import { isAttempt, type State, type Story } from "../story.ts";
import type { Ending, Posting } from "./check.ts";

/** Each reminder has the time until the next one, or the start. */
const windowsOf = ({ offering }: Story, { place }: State): { fromMs: number; toMs: number }[] =>
  offering.reminderMinutes.map((minutes, index, all) => ({
    fromMs: place.startsAtMs - minutes * MINUTE_MS,
    toMs: place.startsAtMs - (all[index + 1] ?? 0) * MINUTE_MS,
  }));

const readersOf = ({ status, guest }: State): string[] => (status === "confirmed" && guest ? [guest.email] : []);

const isReminder = ({ notice }: Letter): boolean => notice === "booking_reminder";

/** The day of the month and the time of day, as English mail writes them. */
function startPattern({ offering }: Story, { place }: State): RegExp {
  const local = new Date(place.startsAtMs + offering.offsetMinutes * MINUTE_MS);
  const time = `${local.getUTCHours() % 12 || 12}:${String(local.getUTCMinutes()).padStart(2, "0")}`;
  return new RegExp(` ${local.getUTCDate()}, ${local.getUTCFullYear()}\\D+${time}`);
}

/** A reminder is attempted only in its time, and tells of the booking as it is. */
export function* timelyReminder({ letter, story, states }: Posting): Iterable<string> {
  if (!isReminder(letter)) return;
  const { atMs, recipient, text } = letter;
  const isTrueOf = (state: State): boolean =>
    readersOf(state).includes(recipient) &&
    windowsOf(story, state).some(({ fromMs, toMs }) => fromMs <= atMs && atMs < toMs) &&
    startPattern(story, state).test(text) &&
    text.includes(state.guest?.name ?? "");
  if (!states.some(isTrueOf)) yield `the reminder ${letter.key} to ${recipient} is out of time or out of date`;
}

/** Each reader of a booking that stood unchanged through a reminder's time was sent it, under one key. */
export function* reminded({ model, cluster }: Ending): Iterable<string> {
  const reminders = Map.groupBy(cluster.providers.letters.filter(isReminder), ({ reference }) => reference);
  for (const story of model.stories.values()) {
    const changes = story.entries.filter((entry) => !isAttempt(entry));
    for (const [index, { state, atMs }] of changes.entries()) {
      const untilMs = changes[index + 1]?.atMs ?? Number.POSITIVE_INFINITY;
      for (const { fromMs, toMs } of windowsOf(story, state)) {
        if (fromMs <= atMs || untilMs < toMs) continue;
        const letters = reminders.get(story.reference)?.filter((each) => fromMs <= each.atMs && each.atMs < toMs) ?? [];
        for (const reader of readersOf(state)) {
          const { size } = new Set(letters.filter(({ recipient }) => recipient === reader).map(({ key }) => key));
          if (size !== 1)
            yield `${reader} had ${size} reminders of ${story.reference} at ${new Date(fromMs).toISOString()}`;
        }
      }
    }
  }
}

// Who is written to, and what a link reaches.
import { STAFF_ADDRESS } from "../business.ts";
import { manageLinkOf } from "../links.ts";
import type { Model } from "../model.ts";
import { type Caller, type State, type Story, stateBefore } from "../story.ts";
import { isUndo } from "../undoing.ts";
import type { Posting } from "./check.ts";

/** The participant whom this message tells of their removal, unless they have been erased since. */
function removedReader({ letter, story }: Posting, { known }: State): string | undefined {
  const entry = story.entries[letter.about - 1];
  if (entry?.type !== "participant_removed") return undefined;
  return known.find(({ participantId }) => participantId === entry.data.participantId)?.email;
}

/** A message goes to staff or to someone who is on its booking now. Only the guest gets the link. */
export function* rightReader(posting: Posting): Iterable<string> {
  const { letter, story, states } = posting;
  const { notice, recipient, text } = letter;
  const what = `${notice} for ${story.reference} to ${recipient}`;
  const readers = states.flatMap((state) => [
    state.guest?.email,
    ...state.participants.map(({ person }) => person?.email),
    removedReader(posting, state),
  ]);
  if (![STAFF_ADDRESS, ...readers].includes(recipient)) yield `${what} has a reader who is not on the booking`;
  if (notice !== "booking_link" && !text.includes("/manage/")) return;
  // A message that waited keeps the link of its time, and the replacement has a message of its own.
  const linkThen = notice === "booking_reminder" ? undefined : story.entries[letter.about - 1]?.state.link;
  const hasOwnLink = ({ guest, link }: State): boolean =>
    guest?.email === recipient &&
    [link, linkThen ?? link].some((linkGeneration) =>
      text.includes(manageLinkOf({ reference: story.reference, linkGeneration })),
    );
  if (!states.some(hasOwnLink)) yield `${what} has no link that is theirs and worked when it was written`;
}

const ENDINGS = ["cancelled", "rejected", "confirmed"];

/** The booking as this caller's request found it. */
function stateMetBy(story: Story, { request }: Caller): State {
  const first = story.entries.find(({ actor }) => actor.request === request);
  return (first && stateBefore(story, first)) ?? story.state;
}

/** Once erased, dates count as one guest's only if both still have the links that they were booked with. */
export const isSameGuest = (a: State, b: State): boolean =>
  a.guest || b.guest ? a.guest?.email === b.guest?.email : a.link === 0 && b.link === 0;

/** A link is replaced just when that was asked for. A scope reaches another guest's date only where staff end or confirm it. */
function* rightHands({ fresh, stories }: Model): Iterable<string> {
  for (const { story, entry } of fresh) {
    const { reference } = story;
    const { type, actor, asked } = entry;
    const { link, deadLinks } = (stories.get(reference) ?? story).state;
    if (link !== deadLinks) yield `the link of ${reference} was replaced ${link} times, not ${deadLinks}`;

    const named = stories.get(asked?.reference ?? reference);
    if (!named || named.reference === reference || (actor.type === "staff" && ENDINGS.includes(type)) || isUndo(entry))
      continue;
    const [own, other] = [stateMetBy(named, actor), stateMetBy(story, actor)];
    if (!isSameGuest(own, other)) yield `${actor.request} wrote ${type} on ${reference}, which is another guest's`;
  }
}

/** A date goes without a message only if the same command has one for the same guest. */
function* spokenFor({ fresh }: Model): Iterable<string> {
  for (const { story, entry } of fresh) {
    const { actor, data, state } = entry;
    if (!data.isQuiet || !state.guest) continue;
    const isTold = fresh.some(
      ({ entry: other }) =>
        other.actor.request === actor.request && !other.data.isQuiet && other.state.guest?.email === state.guest?.email,
    );
    if (!isTold) yield `nothing tells ${state.guest.email} that ${story.reference} is ${state.status}`;
  }
}

export function* rightReach(model: Model): Iterable<string> {
  yield* rightHands(model);
  yield* spokenFor(model);
}

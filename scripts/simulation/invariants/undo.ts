// What an undo takes back, and who is told of what staff did.
import type { Model } from "../model.ts";
import { foldedAt } from "../quote.ts";
import { type Entry, partsBeside, type Story } from "../story.ts";
import { isSilent, isSlip, isUndo, standingIn, undoesUntold, undoneBy, undoOf, waitsUntilMs } from "../undoing.ts";
import { differences, type Posting } from "./check.ts";

/** All that an undo need not bring back. The model checks by itself whether a check-in is waived. */
const GOES_ON = ["revision", "updatedAtMs", "claimId", "isCheckInWaived"];

const lasting = (story: Story, sequence: number): object =>
  JSON.parse(JSON.stringify(foldedAt(story, sequence), (key, value) => (GOES_ON.includes(key) ? undefined : value)));

function* undoneRightly(model: Model, story: Story, entry: Entry): Iterable<string> {
  const { reference, entries } = story;
  const action = undoneBy(entries, entry);
  const what = `${entry.request} on ${reference}`;
  if (action?.actor.type !== "staff") {
    yield `${what} took back what staff did not do`;
    return;
  }
  const earlier = entries.slice(0, entry.sequence - 1);
  if (undoOf(earlier, action)) yield `${what} took back what was undone already`;
  const joinedLine = action.state.status === "waitlisted";
  const since = standingIn(earlier).find(
    ({ sequence, request, type }) =>
      sequence > action.sequence &&
      request !== action.request &&
      !(joinedLine && /offered|credit_withdrawn/.test(type)),
  );
  if (since) yield `${what} undid ${action.type} in spite of ${since.type}`;
  if (action.sequence > 1)
    yield* differences(
      `the booking after ${what}`,
      lasting(story, entry.sequence),
      lasting(story, action.sequence - 1),
    );
  for (const other of model.writtenBy(action.request ?? ""))
    if (!undoOf(other.entries, action)) yield `${what} left ${other.reference} as ${action.request} made it`;
}

/** An undo takes back the last thing that staff did, on every date that it reached, and leaves the booking as it was. */
export function* undone(model: Model): Iterable<string> {
  for (const { story, entry } of model.fresh.filter(({ entry }) => isUndo(entry)))
    yield* undoneRightly(model, story, entry);
}

/** No mail tells of what staff kept quiet or undid in time, nor of the undo of that, and none goes before its time. */
export function* discreet({ letter, story, model }: Posting): Iterable<string> {
  const { entries } = story;
  const entry = entries[letter.about - 1];
  if (!entry || letter.notice === "booking_reminder") return;
  const what = `${letter.key}, about ${entry.type},`;
  if (isSilent(entry) && !letter.key.includes("/staff")) yield `${what} was sent though staff told nobody`;
  if (letter.atMs < waitsUntilMs(entry)) yield `${what} did not wait`;
  if (isSlip(entries, entry)) yield `${what} tells of a slip`;
  const action = undoneBy(entries, entry);
  // A reminder, or a message about a later step, shows the booking as the action left it, and its whole visit too.
  const onOtherParts = partsBeside(model.stories, story)
    .filter(({ reference }) => reference !== story.reference)
    .flatMap((part) => part.entries)
    .filter(({ atMs, request }) => action && action.atMs < atMs && atMs <= entry.atMs && request !== entry.request);
  const isShown = [...entries.slice(action?.sequence, entry.sequence - 1), ...onOtherParts].some(
    ({ type, data, request }) =>
      type === "offered" ||
      data.audience?.includes("reminder") ||
      (request !== undefined && request !== action?.request),
  );
  if (undoesUntold(entries, entry) && !isShown) yield `${what} takes back what nobody was told`;
}

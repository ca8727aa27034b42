// What the callers asked and were told, held against the logs.
import { isDeepStrictEqual } from "node:util";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import { isRefusal } from "../../../domain/core/refusal.ts";
import type { Cluster } from "../cluster.ts";
import type { Model } from "../model.ts";
import type { Request } from "../requests/request.ts";
import { erasedBefore, partsBeside, SETS_GUEST, type Story, seriesOf } from "../story.ts";
import { all, type Checks } from "./check.ts";
import { erasedAsTold } from "./erasure.ts";
import type { Sight } from "./index-erasure.ts";
import { staffUnbound } from "./limits.ts";
import { recordedAgain, recordedAsTold } from "./records.ts";

/** One try of a request, and its answer. */
export interface Exchange {
  model: Model;
  cluster: Cluster;
  id: string;
  request: Request;
  answer: unknown;
  /** The success that an earlier try was told of. */
  first: unknown;
  /** The bookings as they were when this try was sent. */
  storiesBefore: Story[];
  /** Whether the request had taken effect by then, told or not. */
  wasDone: boolean;
  sentAtMs: number;
  /** For an erasure by the index: what that could find then. */
  sightBefore: Sight | undefined;
}

/** An erasure makes receipts match nothing: all of a booking's, or those that end in an event about one participant. */
function isReceiptErased({ model, id, request }: Exchange): boolean {
  const story = model.stories.get(request.asked.reference ?? "") ?? model.writtenBy(id)[0];
  if (!story) return false;
  const own = story.entries.findLast(({ actor }) => actor.request === id);
  // A request that changed nothing has a receipt for whichever event was the last.
  if (!own) return story.entries.some(({ type }) => type === "erased");
  return erasedBefore(story, own.data.participantId) > own.sequence;
}

const isLinkDead = ({ model, request: { asked } }: Exchange): boolean =>
  asked.link !== undefined && asked.link < (model.stories.get(asked.reference ?? "")?.state.deadLinks ?? 0);

/** A link opens its booking from when it is made until it is replaced, and then not even for a repeat. */
function* openedRightly(exchange: Exchange): Iterable<string> {
  const { id, request, answer, storiesBefore } = exchange;
  const { link, reference } = request.asked;
  const before = storiesBefore.find((story) => story.reference === reference);
  if (link === undefined || !before) return;
  const isShut = isRefusal(answer) && answer.problems[0]?.reason === "no_booking";
  if (isShut && !isLinkDead(exchange)) yield `${id} could not open ${reference} with its link`;
  if (!isShut && link < before.state.deadLinks) yield `${id} opened ${reference} with a link that was replaced`;
}

function* sameAgain(exchange: Exchange): Iterable<string> {
  const { id, request, answer, first, wasDone } = exchange;
  if (!request.hasKey) return;
  if (isRefusal(answer)) {
    if (answer.refused === "not_found" && isLinkDead(exchange)) return;
    const isReused = answer.refused === "idempotency_key_reused";
    if (isReused ? !isReceiptErased(exchange) : wasDone)
      yield `${id} was refused with ${answer.refused}${wasDone ? " after it had succeeded" : ""}`;
  } else if (first) {
    const [now, then] = [answer as Booking, first as Booking];
    if (now.reference !== then.reference || now.revision !== then.revision)
      yield `${id} was given two different answers`;
  }
}

function* toldTruly({ model, id, request, answer }: Exchange): Iterable<string> {
  if (isRefusal(answer) || !request.isMetBy) return;
  const { reference, revision, status, place, contact } = answer as Booking;
  const story = model.stories.get(reference);
  const entry = story?.entries[revision - 1];
  const named = request.asked.reference ?? model.writtenBy(id)[0]?.reference;
  // The answer is about another part of the visit where the command passed over the one that was named.
  const isOwn =
    reference === named || (story && partsBeside(model.stories, story).some((part) => part.reference === named));
  const isSame = entry?.state.status === status && isDeepStrictEqual(entry.state.place, place);
  if (!story || !isOwn || !isSame || !request.isMetBy(entry.state, entry))
    yield `${id} was told what the log of ${reference} does not say at ${revision}`;
  else if (erasedBefore(story) === 0 && contact?.email !== entry.state.guest?.email)
    yield `${id} was told that ${reference} is for ${contact?.email}`;
}

export const ANSWERS: Checks<Exchange> = {
  "exactly-once": all(sameAgain, recordedAgain),
  durable: all(toldTruly, recordedAsTold),
  fair: staffUnbound,
  "right-reader": openedRightly,
  erased: erasedAsTold,
};

/** Without a scope these stay on the part of a visit that was named. What concerns its guest reaches all. */
const OF_ONE_PART = ["rescheduled", "cancelled", "assigned", "repriced", "resized", "reinstated", "paid", "adjusted"];

/** An event of a guest or of staff is on the booking that they named, and stores the address that they gave. */
export function* asAsked({ fresh, stories }: Model): Iterable<string> {
  for (const { story, entry } of fresh) {
    const { type, actor, asked, storedEmail, sequence, data } = entry;
    if (actor.type === "system") continue;
    const what = `${type} on ${story.reference}`;
    if (!asked) yield `nobody asked for ${what}`;
    const named = stories.get(asked?.reference ?? "");
    const isForFirstGuest =
      type === "link_resent" &&
      named?.entries.some((each) => each.actor.request === actor.request && each.state.handedOverAt === each.sequence);
    const reachesOthers = (asked?.scope ?? "one") !== "one" || isForFirstGuest || asked?.undoes !== undefined;
    const isInSeries = reachesOthers && named && seriesOf(story) && seriesOf(named)?.id === seriesOf(story)?.id;
    const isInVisit = partsBeside(stories, story).some((part) => part.reference === named?.reference);
    const isWhole = reachesOthers || !OF_ONE_PART.includes(type) || (type === "cancelled" && !entry.state.isBooked);
    const isInScope = isInSeries || (isInVisit && isWhole);
    if (named && named.reference !== story.reference && !isInScope) yield `${actor.request} did not ask for ${what}`;
    const isErased = erasedBefore(stories.get(story.reference) ?? story, data.participantId) > sequence;
    const storesPerson = SETS_GUEST.includes(type) || type === "participant_invited";
    if (storesPerson && !isErased && storedEmail !== (asked?.person?.email ?? null))
      yield `${what} stores ${storedEmail}, which ${actor.request} did not give`;
  }
}

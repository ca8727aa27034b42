// Which notices each event owes, and to whom. The product may send more.
import {
  asksToVerify,
  checkInByMsOf,
  type Entry,
  erasedBefore,
  groupOf,
  isBookedAndLive,
  otherPartsAt,
  type Story,
  stateBefore,
} from "../story.ts";
import { owedBy } from "../terms.ts";
import { isUntold, undoesUntold } from "../undoing.ts";

type Stories = ReadonlyMap<string, Story>;

const CHANGES = ["rescheduled", "cancelled", "rejected"];
const BEGINNINGS = ["created", "submitted", "accepted", "verified"];
const CREDITS = ["credit_withdrawn", "credit_restored", "credit_returned"];
const FOR_GUEST = [
  ...CHANGES,
  ...CREDITS,
  "confirmed",
  "offered",
  "adjusted",
  "link_resent",
  "messaged",
  "adjustment_voided",
  "confirmation_undone",
];
/** One command may write several of these, and one message on the last tells of them all. */
const AMENDMENTS = ["details_edited", "link_replaced", "resized", "repriced"];

/** Notices to one reader. */
export interface Lane {
  prefix: "notification" | "calendar";
  audience: string;
  /** Where the notice of this event must arrive; undefined if none is owed. */
  addressFor(entry: Entry): string | undefined;
}

const isAhead = ({ atMs, state }: Entry): boolean => isBookedAndLive(state) && atMs < state.place.endsAtMs;

const isNewPerson = (story: Story, entry: Entry): boolean =>
  entry.type === "assigned" && isAhead(entry) && stateBefore(story, entry)?.place.staff !== entry.state.place.staff;

const isNewAddress = (story: Story, entry: Entry): boolean =>
  entry.type === "details_edited" && stateBefore(story, entry)?.guest?.email !== entry.state.guest?.email;

function endsAmendment(story: Story, entry: Entry): boolean {
  // The date that was named speaks for the others.
  if (entry.asked?.reference !== story.reference) return false;
  const own = story.entries.filter(
    ({ type, actor }) => actor.request === entry.actor.request && AMENDMENTS.includes(type),
  );
  if (own.at(-1) !== entry) return false;
  return own.some((each) =>
    each.type === "details_edited"
      ? isNewAddress(story, each) && each.atMs < each.state.place.endsAtMs
      : each.type === "link_replaced" || isAhead(each),
  );
}

/** Whoever was told that it had ended hears that it stands. A no-show is told of only if something was left to pay. */
function isReinstatementNews(story: Story, entry: Entry): boolean {
  const before = stateBefore(story, entry);
  if (!before?.isBooked) return true;
  return owedBy(before) > before.terms.paidMinor || (before.terms.forfeit !== null && isAhead(entry));
}

/** It keeps the start of a visit that was over. */
function isCorrectionOfPast(story: Story, entry: Entry): boolean {
  const { type, atMs, state } = entry;
  const held = stateBefore(story, entry)?.place;
  return type === "rescheduled" && held?.startsAtMs === state.place.startsAtMs && held.endsAtMs <= atMs;
}

const isKeptQuiet = (story: Story, entry: Entry): boolean =>
  isUntold(story.entries, entry) || undoesUntold(story.entries, entry) || isCorrectionOfPast(story, entry);

function isGuestsNews(story: Story, entry: Entry): boolean {
  const { type, data, state } = entry;
  // The address may be a stranger's, so it is owed the link alone.
  if (state.isUnverified) return asksToVerify(entry);
  // The offer that follows tells a waiter of the price.
  if (type === "credit_withdrawn" && state.status === "waitlisted") return false;
  if (data.needsConfirmation || FOR_GUEST.includes(type)) return true;
  if (type === "reinstated") return isReinstatementNews(story, entry);
  if (type === "created") return state.status === "waitlisted";
  // A no-show is told only if something is left to pay.
  if (type === "expired") return state.terms.forfeit !== null || owedBy(state) > state.terms.paidMinor;
  return isNewPerson(story, entry) || endsAmendment(story, entry);
}

/** One mail speaks for all of a guest's dates that a command reached. */
const isSpokenFor = (story: Story, { type, actor, data }: Entry): boolean =>
  data.isQuiet === true ||
  ((groupOf(story)?.index ?? 0) > 0 && (type === "created" || (type === "confirmed" && actor.type === "system")));

/** A guest who misses one part of a visit after the other is told with the last that costs something. */
const isToldLater = (stories: Stories, story: Story, { type, actor, atMs, state }: Entry): boolean =>
  type === "expired" &&
  actor.type === "system" &&
  state.terms.forfeit === null &&
  // One that is missed in the same instant may have been the later.
  otherPartsAt(stories, story, atMs - 1).some(
    (part) => checkInByMsOf(part) !== null && owedBy(part) > part.terms.paidMinor,
  );

/** What waits for an address goes with that address, and the link to verify it once that is done. */
const isOvertaken = (story: Story, { sequence }: Entry): boolean =>
  sequence < erasedBefore(story) ||
  story.entries.slice(sequence).some((later) => isNewAddress(story, later) || later.type === "verified");

const guestLane = (stories: Stories, story: Story): Lane => ({
  prefix: "notification",
  audience: "guest",
  addressFor: (entry) =>
    isGuestsNews(story, entry) &&
    !isKeptQuiet(story, entry) &&
    !isSpokenFor(story, entry) &&
    !isOvertaken(story, entry) &&
    !isToldLater(stories, story, entry)
      ? entry.state.guest?.email
      : undefined,
});

const participantLane = (story: Story, id: string): Lane => ({
  prefix: "notification",
  audience: `participant-${id}`,
  addressFor(entry) {
    const { type, sequence, data, state } = entry;
    const removal = story.entries.find((each) => each.type === "participant_removed" && each.data.participantId === id);
    if (sequence < erasedBefore(story, id) || (removal && (removal !== entry || data.isNowGuest))) return undefined;
    if (isKeptQuiet(story, entry)) return undefined;
    const isBack = type === "reinstated" && isAhead(entry);
    const isInvitation = type === "participant_invited" && data.participantId === id;
    if (!(removal || isInvitation || isBack || [...CHANGES, "expired"].includes(type) || isNewPerson(story, entry)))
      return undefined;
    const party = (removal ? stateBefore(story, entry) : state)?.participants;
    return party?.find((each) => each.id === id && !each.hasDeclined)?.person?.email;
  },
});

const CALENDAR: Lane = {
  prefix: "calendar",
  audience: "calendar",
  addressFor: ({ type, actor, data, state }) =>
    state.isBooked &&
    (type === "confirmed"
      ? actor.type !== "system"
      : (type === "repriced" && data.place !== undefined) ||
        [...BEGINNINGS, ...CHANGES, "assigned", "expired", "reinstated", "confirmation_undone"].includes(type))
      ? "calendar"
      : undefined,
};

/** Nobody need hear of an imported visit. */
export const lanesOf = (stories: Stories, story: Story): Lane[] =>
  story.state.isHistory
    ? []
    : [
        CALENDAR,
        guestLane(stories, story),
        ...story.entries
          .filter(({ type }) => type === "participant_invited")
          .map(({ data }) => participantLane(story, data.participantId ?? "")),
      ];

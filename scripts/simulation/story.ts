// What each event does to a booking. Nothing here calls the product's code.
import type { Command } from "../../domain/booking/decide.ts";
import type { Scope } from "../../domain/booking/state/vocabulary.ts";
import type { VisitItem } from "../../domain/booking/visit/items.ts";
import type { Actor } from "../../domain/core/events.ts";
import type { CustomerWish } from "../../domain/customers/decide.ts";
import type { Place } from "../../domain/schedule/placement.ts";
import { type Business, localDayOf, MINUTE_MS, type Offering } from "./business.ts";
import { givesNewTime, NO_TERMS, type Terms, termsAfter, termsReinstated } from "./terms.ts";
import { standingIn } from "./undoing.ts";

/** The log keeps an actor whole, so the request's id in it says whose each event is. */
export type Caller = Actor & { request?: string };

export interface Person {
  name: string;
  email: string;
}

/** What a caller asked for. */
export interface Asked {
  command?: Command;
  /** The booking that it names. */
  reference?: string | undefined;
  scope?: Scope | undefined;
  /** The services of a visit. */
  items?: VisitItem[] | undefined;
  /** The details that it gives, of the guest or of a participant. */
  person?: Person | undefined;
  /** The address that it asks to have erased. */
  erases?: string;
  /** Set for an erasure that is sent to no home, and has to find them. */
  isByIndex?: true;
  /** What it wants of a customer's record. */
  wish?: CustomerWish;
  /** The customers whom that concerns, with the names that a new record is to begin with. */
  parties?: Person[];
  /** The generation of the manage link that it was sent with. */
  link?: number | undefined;
  /** For an undo: the request that it takes back. */
  undoes?: string | undefined;
}

export interface Participant {
  id: string;
  /** Null once erased. */
  person: Person | null;
  hasDeclined: boolean;
}

export interface State {
  offering: Offering;
  status: string;
  /** Whether it has become a booking, and is no longer just a hold, a waiter or an offer. */
  isBooked: boolean;
  /** Its guest has asked for it, and has not confirmed that by mail. */
  isUnverified: boolean;
  /** An imported visit that was over. It takes no place. */
  isHistory: boolean;
  expiresAtMs: number | null;
  preferredStaff: string | null;
  place: Place;
  claimId: string;
  isOnPlan: boolean;
  terms: Terms;
  /** Of its booking or latest move. */
  placedAtMs: number;
  isCheckedIn: boolean;
  /** Only staff can make it a no-show at its present time. */
  isCheckInWaived: boolean;
  reinstatedAtMs: number;
  /** The generation of its manage link in the log, and how many generations must open nothing by what was asked. */
  link: number;
  deadLinks: number;
  /** People are as the callers gave them, whatever the log has stored. */
  guest: Person | null;
  participants: Participant[];
  /** Everyone who has been on it and is not erased. */
  known: { email: string; participantId: string | undefined; sequence: number }[];
  /** The sequence of the edit that last gave it to another guest, or 0. */
  handedOverAt: number;
}

interface Membership {
  id: string;
  index: number;
  count: number;
}

export interface Happening {
  sequence: number;
  type: string;
  atMs: number;
  actor: Caller;
  data: {
    status?: string;
    place?: Place;
    claimId?: string;
    expiresAtMs?: number;
    verifyByMs?: number;
    preferredStaff?: string | null;
    credit?: unknown;
    needsConfirmation?: boolean;
    about?: number;
    before?: number;
    audience?: string;
    participantId?: string;
    isParked?: boolean;
    series?: Membership;
    visit?: Membership;
    withStartsAtMs?: number[];
    isQuiet?: boolean;
    hasOtherDates?: boolean;
    isInvitation?: boolean;
    linkGeneration?: number;
    feeMinor?: number;
    feeFloorMinor?: number;
    isCreditDue?: boolean;
    isCreditLost?: boolean;
    isLate?: boolean;
    isNowGuest?: boolean;
    isCheckInWaived?: boolean;
    undo?: { set?: { isCheckInWaived?: boolean } };
    newService?: { terms: { price?: unknown } };
  };
  /** The address in its personal part, when it was first seen. */
  storedEmail: string | null;
  /** Absent for the system's own events, except a confirmation that comes with a request. */
  request: string | undefined;
  asked: (Asked & { atMs: number }) | undefined;
}

export interface Entry extends Happening {
  /** The booking just after it. */
  state: State;
}

export interface Story {
  reference: string;
  home: string;
  /** The service that it has now. */
  offering: Offering;
  entries: Entry[];
  state: State;
}

export const OCCUPYING = ["held", "pending", "confirmed"];
export const SETS_GUEST = ["created", "submitted", "details_edited"];

const STATUS_AFTER: Record<string, string> = {
  submitted: "pending",
  offered: "held",
  accepted: "pending",
  verified: "pending",
  expired: "expired",
  confirmed: "confirmed",
  cancelled: "cancelled",
  rejected: "rejected",
};

export const isAttempt = ({ type }: { type: string }): boolean => /^(notification|calendar)_/.test(type);

export const isBookedAndLive = ({ status }: State): boolean => status === "pending" || status === "confirmed";

/** The booking just before this event of its own. */
export const stateBefore = ({ entries }: Story, { sequence }: Entry): State | undefined => entries[sequence - 2]?.state;

export const seriesOf = ({ entries }: Story): Membership | undefined => entries[0]?.data.series;

export const visitOf = ({ entries }: Pick<Story, "entries">): Membership | undefined => entries[0]?.data.visit;

/** Its series or its visit. */
export const groupOf = (story: Story): Membership | undefined => seriesOf(story) ?? visitOf(story);

/** All the parts of its visit; none if it is in no visit. */
export const partsBeside = (stories: ReadonlyMap<string, Story>, story: Story): Story[] =>
  visitOf(story) ? [...stories.values()].filter((other) => visitOf(other)?.id === visitOf(story)?.id) : [];

/** The other parts of its visit, as they were at an instant. */
export const otherPartsAt = (stories: ReadonlyMap<string, Story>, story: Story, atMs: number): State[] =>
  partsBeside(stories, story)
    .filter(({ reference }) => reference !== story.reference)
    .flatMap(({ entries }) => entries.findLast((entry) => entry.atMs <= atMs)?.state ?? []);

/** Erasures have voided the events before this sequence, of the whole booking or of this participant in it. */
export const erasedBefore = ({ entries }: Story, participantId?: string): number =>
  entries
    .filter(({ type, data }) => type === "erased" && [undefined, participantId].includes(data.participantId))
    .reduce((latest, { sequence, data }) => Math.max(latest, data.before ?? sequence), 0);

type People = Pick<State, "guest" | "participants" | "known">;

function peopleAfter(
  { guest, participants, known }: People,
  { type, sequence, data, asked }: Happening,
): Partial<People> {
  const { participantId } = data;
  const person = asked?.person ?? null;
  const learnt = person ? [...known, { email: person.email, participantId, sequence }] : known;
  const changed = (change: Partial<Participant>): Participant[] =>
    participants.map((each) => (each.id === (participantId ?? each.id) ? { ...each, ...change } : each));
  if (SETS_GUEST.includes(type)) return { guest: person, known: learnt };
  switch (type) {
    case "participant_invited":
      return {
        participants: [...participants, { id: participantId ?? "", person, hasDeclined: false }],
        known: learnt,
      };
    case "participant_answered":
      return { participants: changed({ hasDeclined: asked?.command?.type === "decline_participation" }) };
    case "participant_removed":
      return { participants: participants.filter(({ id }) => id !== participantId) };
    case "erased":
      if (data.before !== undefined)
        return {
          known: known.filter((each) => each.participantId !== undefined || each.sequence >= (data.before ?? 0)),
        };
      return {
        guest: participantId === undefined ? null : guest,
        participants: changed({ person: null }),
        known: known.filter((each) => participantId !== undefined && each.participantId !== participantId),
      };
    default:
      return {};
  }
}

function linksAfter({ link, guest }: State, { type, sequence, data, asked }: Happening): Partial<State> {
  const command = asked?.command;
  if (type === "link_replaced")
    return { link: data.linkGeneration ?? link, ...(command?.type === "replace_link" && { deadLinks: link + 1 }) };
  const email = asked?.person?.email;
  if (!SETS_GUEST.includes(type) || email === undefined) return {};
  const isReplaced = command?.type === "edit" && !command.keepLink && email !== guest?.email;
  // Every edit changes the name too.
  const isHandover = isReplaced && command.isHandover !== false;
  return { ...(isReplaced && { deadLinks: link + 1 }), ...(isHandover && { handedOverAt: sequence }) };
}

function unborn(offering: Offering, { type, atMs, asked, data: { place, claimId } }: Happening): State {
  if (!place || !claimId) throw new Error(`a trail starts with ${type}`);
  const nobody = { guest: null, participants: [], known: [], handedOverAt: 0, link: 0, deadLinks: 0 };
  const nothing = { isBooked: false, isOnPlan: false, isCheckedIn: false, expiresAtMs: null, preferredStaff: null };
  const isHistory = asked?.command?.type === "book" && asked.command.history !== undefined;
  return {
    offering,
    status: "unborn",
    isCheckInWaived: false,
    reinstatedAtMs: 0,
    isHistory,
    isUnverified: false,
    place,
    claimId,
    placedAtMs: atMs,
    terms: NO_TERMS,
    ...nobody,
    ...nothing,
  };
}

/** Whether the event asks for a booking that is then held for its guest's answer to a mail. */
export const asksToVerify = ({ type, asked }: Happening): boolean =>
  ["created", "submitted", "accepted"].includes(type) && !!asked?.command && "mustVerify" in asked.command;

function statusAfter({ reconfirmOnMove }: Offering, { type, actor, data }: Happening): string | undefined {
  if (type === "rescheduled" && actor.type === "guest" && reconfirmOnMove) return "pending";
  return type === "created" ? data.status : STATUS_AFTER[type];
}

/** When a guest who has not come is too late. Null where that never happens. */
export const checkInByMsOf = (state: State): number | null =>
  state.offering.graceMinutes === null || !isBookedAndLive(state) || state.isCheckedIn || state.isCheckInWaived
    ? null
    : Math.max(state.place.startsAtMs, state.placedAtMs) + state.offering.graceMinutes * MINUTE_MS;

/** A check-in is waived once `fromMs` has passed. If that was while the command was under way, the event decides. */
function waiving(state: State, fromMs: number | null, { atMs, asked, data }: Happening): State {
  const isSaid = (data.isCheckInWaived ?? data.undo?.set?.isCheckInWaived) === true;
  const isWaived = fromMs !== null && (fromMs <= (asked?.atMs ?? atMs) || (fromMs <= atMs && isSaid));
  return isWaived ? { ...state, isCheckInWaived: true } : state;
}

function reinstated(earlier: readonly Entry[], before: State, event: Happening): State {
  const { data, atMs } = event;
  const live = earlier.findLast(({ state }) => [...OCCUPYING, "waitlisted"].includes(state.status))?.state ?? before;
  const end = standingIn(earlier).findLast(({ type }) => ["cancelled", "rejected", "expired"].includes(type));
  const isStaffsEnd = end?.actor.type === "staff" && end.atMs < before.place.startsAtMs;
  const state = {
    ...before,
    status: before.isBooked ? live.status : "waitlisted",
    place: data.place ?? before.place,
    claimId: data.claimId ?? before.claimId,
    terms: termsReinstated(before.terms, live.terms, before.isBooked && isStaffsEnd ? atMs : null),
    isCheckInWaived: false,
    reinstatedAtMs: atMs,
  };
  return waiving(state, state.offering.graceMinutes === null ? null : state.place.startsAtMs, event);
}

/** `earlier` are the booking's entries so far, and `home` the service that it was made for. */
export function stateAfter(business: Business, home: Offering, earlier: readonly Entry[], event: Happening): State {
  const before = earlier.at(-1)?.state ?? unborn(home, event);
  if (isAttempt(event)) return before;
  const { type, data, asked } = event;
  const claimId = data.claimId ?? before.claimId;
  const undone = asked?.undoes === undefined ? -1 : earlier.findIndex(({ request }) => request === asked.undoes);
  const restored = earlier[undone - 1]?.state;
  if (restored) return waiving({ ...restored, claimId }, checkInByMsOf(restored), event);
  if (type === "reinstated") return reinstated(earlier, before, event);
  if (type !== "check_in_undone") return changed(business, before, event);
  const awaited = { ...before, claimId, isCheckedIn: false };
  return waiving(awaited, checkInByMsOf(awaited), event);
}

function changed({ offerings, plan }: Business, before: State, event: Happening): State {
  const { type, data, atMs, asked } = event;
  const move = type === "rescheduled" && asked?.command?.type === "move" ? asked.command : undefined;
  const offering = offerings.find(({ slug }) => slug === move?.service) ?? before.offering;
  const leavesPlan = offering !== before.offering && !move?.isOnPlan;
  const status = asksToVerify(event) ? "held" : (statusAfter(offering, event) ?? before.status);
  const place = data.place ?? before.place;
  const isSameDay =
    localDayOf(before.offering, place.startsAtMs) === localDayOf(before.offering, before.place.startsAtMs);
  const state = {
    ...before,
    offering,
    status,
    isCheckInWaived: before.isCheckInWaived && !givesNewTime(before, event),
    isBooked: before.isBooked || status === "pending",
    isUnverified: asksToVerify(event) || (before.isUnverified && type !== "verified"),
    expiresAtMs: status === "held" ? (data.verifyByMs ?? data.expiresAtMs ?? before.expiresAtMs) : null,
    preferredStaff: data.preferredStaff ?? before.preferredStaff,
    place,
    placedAtMs: type === "rescheduled" ? atMs : before.placedAtMs,
    claimId: data.claimId ?? before.claimId,
    isOnPlan: (before.isOnPlan && !leavesPlan) || data.credit !== undefined,
    isCheckedIn: type === "checked_in" || (before.isCheckedIn && isSameDay),
    ...peopleAfter(before, event),
    ...linksAfter(before, event),
  };
  const comesToNeedCheckIn =
    before.offering.graceMinutes === null && offering.graceMinutes !== null && !givesNewTime(before, event);
  const terms = termsAfter(plan, before, event, state);
  return waiving({ ...state, terms }, comesToNeedCheckIn ? place.startsAtMs : null, event);
}

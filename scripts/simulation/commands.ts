// What guests and staff ask for. A new command is one more entry in a table below.

import type { Scope } from "../../domain/booking/state/vocabulary.ts";
import { DAY_MS, type Theme } from "./business.ts";
import { holdsCredit } from "./invariants/credits.ts";
import { arrive, bookAgain, bookSeries, importVisit, rival, submit, takeCall } from "./requests/arrivals.ts";
import { accept, amend, checkIn, move, reassign, resize, retryParked, turn, verify } from "./requests/changes.ts";
import {
  addNote,
  eraseCustomer,
  eraseMerged,
  eraseNewcomer,
  merge,
  removeNote,
  rename,
  toggleBlock,
  unmerge,
} from "./requests/customers.ts";
import { checkInAtDesk, markNoShow, rearrange, reinstate, undo, undoCheckIn, writeMessage } from "./requests/desk.ts";
import { adjust, changeAddOns, postpone, record, returnCredit, shorten, shrink } from "./requests/money.ts";
import {
  editDetails,
  erase,
  eraseParticipant,
  invite,
  sendLink,
  stepParticipant,
  useOldLink,
} from "./requests/people.ts";
import { anyone, guest, type Occasion, type Request, staff } from "./requests/request.ts";
import { choosePerson, fillPause, moveVisit, reinstateVisit, startVisit, submitVisit } from "./requests/salon.ts";
import { administer, resume, suspend } from "./requests/subscription.ts";
import { isBookedAndLive, OCCUPYING, type Story, seriesOf, visitOf } from "./story.ts";
import { lastActionOf } from "./undoing.ts";

/**
 * `weight` is its share of the draw, and `themed` its share in the runs of a theme. Without `prefers`, a change is
 * mostly for a live booking. `onPlan` commands wait until there is a subscription.
 */
export type Kind = { weight: number; themed?: Partial<Record<Theme, number>>; onPlan?: true } & (
  | { create(occasion: Occasion): Request }
  | { change(occasion: Occasion, story: Story): Request; prefers?(story: Story, nowMs: number): boolean }
);

export const isBooked = ({ state }: Story): boolean => isBookedAndLive(state);

const isPending = ({ state }: Story): boolean => state.status === "pending";
const isConfirmed = ({ state }: Story): boolean => state.status === "confirmed";
const isInSeries = (story: Story): boolean => isBooked(story) && seriesOf(story) !== undefined;
const isOnPlan = (story: Story): boolean => isBooked(story) && story.state.isOnPlan;
const spendsCredit = (story: Story): boolean => isOnPlan(story) && !story.state.terms.isWithdrawn;
const isWithdrawn = (story: Story): boolean => isBooked(story) && story.state.terms.isWithdrawn;
const lostCredit = ({ state }: Story): boolean => !OCCUPYING.includes(state.status) && holdsCredit(state);
const isWaiting = ({ state }: Story): boolean => state.status === "waitlisted";
const isUnverified = ({ state }: Story): boolean => state.isUnverified && state.status === "held";
const wasOffered = ({ entries, state }: Story): boolean =>
  !state.isBooked && entries.some(({ type }) => type === "offered");
const wasHold = ({ entries, state }: Story): boolean => !state.isBooked && entries[0]?.state.status === "held";
const usedHold = ({ entries }: Story): boolean => entries.some(({ type }) => type === "submitted");
const hasParty = (story: Story): boolean => isBooked(story) && story.state.participants.length > 0;

const isInvitation = (story: Story): boolean => isPending(story) && story.entries[0]?.data.isInvitation === true;
const isShared = (story: Story): boolean =>
  isInSeries(story) && story.entries.some(({ type }) => type === "details_edited");
const hasOldLink = (story: Story): boolean => isBooked(story) && story.state.deadLinks > 0;
/** Too new to be in the read tables, or to have been reported as late for them. */
const isNew = ({ entries }: Story, nowMs: number): boolean => nowMs - (entries[0]?.atMs ?? 0) < 100;
const isCharged = ({ state }: Story): boolean => state.isBooked && state.terms.totalMinor > 0;
const hasPaid = ({ state }: Story): boolean => state.terms.paidMinor > 0;
const isExpected = ({ state }: Story, nowMs: number): boolean =>
  state.status === "confirmed" && state.place.startsAtMs - nowMs < DAY_MS;
const hasBegun = ({ state }: Story, nowMs: number): boolean =>
  state.status === "confirmed" && state.place.startsAtMs <= nowMs;
const hasEnded = ({ state }: Story): boolean => ["cancelled", "rejected", "expired"].includes(state.status);
const isJustChanged = ({ entries }: Story, nowMs: number): boolean =>
  nowMs - (lastActionOf(entries)?.atMs ?? 0) < 60_000;
const isJustMoved = (story: Story, nowMs: number): boolean =>
  isJustChanged(story, nowMs) && ["rescheduled", "assigned"].includes(lastActionOf(story.entries)?.type ?? "");
const cancel = (scope?: Scope): ReturnType<typeof turn> => turn("cancel", "cancelled", anyone, scope);

const PLACES: Record<string, Kind> = {
  book: { weight: 7, themed: { plans: 2, money: 12, customers: 14, salon: 14 }, create: arrive("book") },
  hold: { weight: 1, themed: { places: 3, salon: 3 }, create: arrive("hold") },
  submit: { weight: 2, themed: { places: 3 }, change: submit, prefers: wasHold },
  "submit again": { weight: 0, themed: { places: 2 }, change: submit, prefers: usedHold },
  release: { weight: 0, themed: { places: 1 }, change: cancel(), prefers: wasHold },
  queue: { weight: 1, themed: { customers: 2 }, create: arrive("queue") },
  "queue behind": { weight: 2, themed: { places: 5 }, change: rival("queue") },
  "jump the line": { weight: 1, themed: { places: 4 }, change: rival("book"), prefers: isWaiting },
  accept: { weight: 2, themed: { places: 3 }, change: accept, prefers: wasOffered },
  verify: { weight: 6, change: verify, prefers: isUnverified },
  leave: { weight: 1, change: cancel(), prefers: isWaiting },
  move: { weight: 7, themed: { money: 18, customers: 10 }, change: move },
  cancel: { weight: 3, themed: { money: 6 }, change: cancel() },
  confirm: { weight: 1, themed: { money: 4 }, change: turn("confirm", "confirmed", staff), prefers: isPending },
  reject: { weight: 1, themed: { money: 2 }, change: turn("reject", "rejected", staff), prefers: isPending },
  reassign: { weight: 2, change: reassign, prefers: (story) => isBooked(story) && story.offering.staff.length > 0 },
  resize: { weight: 2, change: resize },
  amend: { weight: 2, themed: { money: 10 }, change: amend },
  series: { weight: 2, themed: { people: 8 }, create: bookSeries },
  "cancel one": { weight: 1, change: cancel("one"), prefers: isInSeries },
  "cancel following": { weight: 1, change: cancel("following"), prefers: isInSeries },
  "cancel all": { weight: 1, change: cancel("all"), prefers: isInSeries },
};

const PEOPLE: Record<string, Kind> = {
  "edit details": { weight: 1, themed: { people: 14, customers: 5 }, change: editDetails },
  "edit a date": { weight: 0, themed: { people: 8 }, change: editDetails, prefers: isInSeries },
  "cancel shared series": { weight: 0, themed: { people: 12 }, change: cancel("all"), prefers: isShared },
  "replace link": { weight: 0, themed: { people: 4 }, change: sendLink("replace_link") },
  "resend link": { weight: 0, themed: { people: 2 }, change: sendLink("resend_link") },
  "use old link": { weight: 0, themed: { people: 3 }, change: useOldLink, prefers: hasOldLink },
  invite: { weight: 2, themed: { people: 18 }, change: invite },
  join: { weight: 0, themed: { people: 2 }, change: stepParticipant("accept_participation"), prefers: hasParty },
  decline: { weight: 0, themed: { people: 6 }, change: stepParticipant("decline_participation"), prefers: hasParty },
  uninvite: { weight: 0, themed: { people: 6 }, change: stepParticipant("remove_participant"), prefers: hasParty },
  erase: { weight: 1, themed: { people: 5 }, change: erase },
  "erase participant": { weight: 0, themed: { people: 5 }, change: eraseParticipant, prefers: hasParty },
  "retry parked": {
    weight: 1,
    themed: { people: 3 },
    change: retryParked,
    prefers: ({ entries }) => entries.some(({ data }) => data.isParked),
  },
};

const PLANS: Record<string, Kind> = {
  "book on plan": { weight: 20, onPlan: true, create: arrive("book") },
  "series on plan": { weight: 4, onPlan: true, create: bookSeries },
  "queue on plan": { weight: 3, onPlan: true, change: rival("queue") },
  "submit on plan": { weight: 3, onPlan: true, change: submit, prefers: wasHold },
  "move on plan": { weight: 5, themed: { plans: 14 }, onPlan: true, change: move, prefers: isOnPlan },
  shorten: { weight: 2, themed: { plans: 16 }, onPlan: true, change: shorten, prefers: spendsCredit },
  "cancel on plan": { weight: 5, onPlan: true, change: cancel(), prefers: isOnPlan },
  "return credit": { weight: 0, themed: { plans: 12 }, onPlan: true, change: returnCredit, prefers: lostCredit },
  "change subscription": { weight: 3, onPlan: true, create: administer },
  suspend: { weight: 2, themed: { plans: 7 }, onPlan: true, change: suspend, prefers: isOnPlan },
  resume: { weight: 4, themed: { plans: 20 }, onPlan: true, change: resume, prefers: isWithdrawn },
};

const MONEY: Record<string, Kind> = {
  "book as invitation": { weight: 0, themed: { money: 3 }, create: arrive("book", true) },
  "accept invitation": { weight: 0, themed: { money: 2 }, change: accept, prefers: isInvitation },
  "decline invitation": {
    weight: 0,
    themed: { money: 1 },
    change: turn("reject", "rejected", guest),
    prefers: isInvitation,
  },
  "change add-ons": { weight: 1, themed: { places: 0, money: 8, salon: 12 }, change: changeAddOns },
  postpone: { weight: 0, themed: { plans: 10, money: 8 }, change: postpone, prefers: isConfirmed },
  shrink: { weight: 0, themed: { plans: 2, money: 8 }, change: shrink, prefers: isConfirmed },
  pay: { weight: 0, themed: { money: 4 }, change: record("pay"), prefers: isCharged },
  refund: { weight: 0, themed: { money: 2 }, change: record("refund"), prefers: hasPaid },
  adjust: { weight: 0, themed: { plans: 1, money: 6 }, change: adjust, prefers: isCharged },
  "check in": { weight: 1, themed: { places: 0, people: 3, money: 10 }, change: checkIn, prefers: isExpected },
};

const CUSTOMERS: Record<string, Kind> = {
  "book again": { weight: 0, themed: { customers: 14 }, create: bookAgain },
  "add note": { weight: 0, themed: { people: 1, customers: 4 }, create: addNote },
  "remove note": { weight: 0, themed: { customers: 1 }, create: removeNote },
  "rename customer": { weight: 0, themed: { customers: 1 }, create: rename },
  "block or unblock": { weight: 0, themed: { customers: 3 }, create: toggleBlock },
  merge: { weight: 0, themed: { people: 2, customers: 9 }, create: merge },
  unmerge: { weight: 0, themed: { customers: 4 }, create: unmerge },
  "erase customer": { weight: 1, themed: { places: 0, people: 6, customers: 4 }, change: eraseCustomer },
  "erase newcomer": { weight: 0, themed: { people: 20, customers: 10 }, change: eraseNewcomer, prefers: isNew },
  "erase merged": { weight: 0, themed: { customers: 2 }, create: eraseMerged },
  "import visit": { weight: 0, themed: { people: 1, money: 1, customers: 1 }, create: importVisit },
};

const DESK: Record<string, Kind> = {
  "squeeze in": { weight: 2, create: takeCall("book") },
  "queue a caller": { weight: 1, create: takeCall("queue") },
  rearrange: { weight: 4, themed: { plans: 8, money: 8 }, change: rearrange },
  "cancel at the desk": { weight: 2, change: turn("cancel", "cancelled", staff, "all") },
  "mark no-show": { weight: 1, themed: { plans: 6, money: 6 }, change: markNoShow, prefers: hasBegun },
  reinstate: { weight: 4, themed: { plans: 8, money: 8 }, change: reinstate, prefers: hasEnded },
  "check in at the desk": { weight: 0, themed: { plans: 12, money: 16 }, change: checkInAtDesk, prefers: isExpected },
  "undo check-in": {
    weight: 0,
    themed: { plans: 16, money: 20 },
    change: undoCheckIn,
    prefers: ({ state }) => state.isCheckedIn,
  },
  undo: { weight: 8, themed: { plans: 14, money: 16 }, change: undo, prefers: isJustChanged },
  "undo a move": { weight: 8, themed: { plans: 16, money: 16 }, change: undo, prefers: isJustMoved },
  message: { weight: 0, themed: { people: 3 }, change: writeMessage },
};

const isPaused = (story: Story): boolean => isBooked(story) && story.state.place.pause !== undefined;

const isInVisit = (story: Story): boolean => isBooked(story) && visitOf(story) !== undefined;
const isVisitHold = (story: Story): boolean => wasHold(story) && visitOf(story)?.index === 0;
const isEndedVisit = (story: Story): boolean => hasEnded(story) && visitOf(story) !== undefined;

const SALON: Record<string, Kind> = {
  "choose a person": { weight: 0, themed: { salon: 10 }, change: choosePerson },
  "book into a pause": { weight: 0, themed: { salon: 10 }, change: fillPause("book"), prefers: isPaused },
  "queue for a pause": { weight: 0, themed: { salon: 4 }, change: fillPause("queue"), prefers: isPaused },
  "book a visit": { weight: 0, themed: { salon: 20 }, create: startVisit("book") },
  "visit on plan": { weight: 0, themed: { salon: 20 }, onPlan: true, create: startVisit("book") },
  "hold a visit": { weight: 0, themed: { salon: 8 }, create: startVisit("hold") },
  "submit a visit": { weight: 0, themed: { salon: 14 }, change: submitVisit, prefers: isVisitHold },
  "move a visit": { weight: 0, themed: { salon: 30 }, change: moveVisit, prefers: isInVisit },
  "cancel a visit": { weight: 0, themed: { salon: 10 }, change: cancel("all"), prefers: isInVisit },
  "reinstate a visit": { weight: 0, themed: { salon: 8 }, change: reinstateVisit, prefers: isEndedVisit },
};

export const COMMANDS: Record<string, Kind> = {
  ...DESK,
  ...PLACES,
  ...PEOPLE,
  ...PLANS,
  ...MONEY,
  ...CUSTOMERS,
  ...SALON,
};

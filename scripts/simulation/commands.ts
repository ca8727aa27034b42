// What guests and staff ask for. A new command is one more entry in COMMANDS.
import type { Theme } from "./business.ts";
import { arrive, bookSeries, rival, submit } from "./requests/arrivals.ts";
import { accept, amend, move, reassign, resize, retryParked, turn } from "./requests/changes.ts";
import { editDetails, erase, eraseParticipant, invite, stepParticipant } from "./requests/people.ts";
import { anyone, type Occasion, type Request, staff } from "./requests/request.ts";
import { administer } from "./requests/subscription.ts";
import { type Story, seriesOf } from "./story.ts";

/**
 * `weight` is its share of the draw, and `themed` its share in the runs of a theme. Without `prefers`, a change is
 * mostly for a live booking. `onPlan` commands wait until there is a subscription.
 */
export type Kind = { weight: number; themed?: Partial<Record<Theme, number>>; onPlan?: true } & (
  | { create(occasion: Occasion): Request }
  | { change(occasion: Occasion, story: Story): Request; prefers?(story: Story): boolean }
);

export const isBooked = ({ state }: Story): boolean => ["pending", "confirmed"].includes(state.status);

const isPending = ({ state }: Story): boolean => state.status === "pending";
const isInSeries = (story: Story): boolean => isBooked(story) && seriesOf(story) !== undefined;
const isOnPlan = (story: Story): boolean => isBooked(story) && story.state.isOnPlan;
const isWaiting = ({ state }: Story): boolean => state.status === "waitlisted";
const wasOffered = ({ entries, state }: Story): boolean =>
  !state.isBooked && entries.some(({ type }) => type === "offered");
const wasHold = ({ entries, state }: Story): boolean => !state.isBooked && entries[0]?.state.status === "held";
const usedHold = ({ entries }: Story): boolean => entries.some(({ type }) => type === "submitted");
const hasParty = (story: Story): boolean => isBooked(story) && story.state.participants.length > 0;

export const COMMANDS: Record<string, Kind> = {
  book: { weight: 7, create: arrive("book") },
  hold: { weight: 3, create: arrive("hold") },
  submit: { weight: 3, change: submit, prefers: wasHold },
  "submit again": { weight: 1, change: submit, prefers: usedHold },
  release: { weight: 1, change: turn("cancel", "cancelled", anyone), prefers: wasHold },
  queue: { weight: 1, create: arrive("queue") },
  "queue behind": { weight: 4, change: rival("queue") },
  "jump the line": { weight: 4, change: rival("book"), prefers: isWaiting },
  accept: { weight: 3, change: accept, prefers: wasOffered },
  leave: { weight: 1, change: turn("cancel", "cancelled", anyone), prefers: isWaiting },
  move: { weight: 7, change: move },
  cancel: { weight: 3, change: turn("cancel", "cancelled", anyone) },
  confirm: { weight: 1, change: turn("confirm", "confirmed", staff), prefers: isPending },
  reject: { weight: 1, change: turn("reject", "rejected", staff), prefers: isPending },
  reassign: { weight: 2, change: reassign, prefers: (story) => isBooked(story) && story.offering.staff.length > 0 },
  resize: { weight: 2, change: resize },
  amend: { weight: 2, change: amend },
  "edit details": { weight: 1, themed: { people: 18 }, change: editDetails },
  invite: { weight: 2, themed: { people: 24 }, change: invite },
  join: { weight: 0, themed: { people: 4 }, change: stepParticipant("accept_participation"), prefers: hasParty },
  decline: { weight: 0, themed: { people: 8 }, change: stepParticipant("decline_participation"), prefers: hasParty },
  uninvite: { weight: 0, themed: { people: 8 }, change: stepParticipant("remove_participant"), prefers: hasParty },
  series: { weight: 2, create: bookSeries },
  "cancel one": { weight: 1, change: turn("cancel", "cancelled", anyone, "one"), prefers: isInSeries },
  "cancel following": { weight: 1, change: turn("cancel", "cancelled", anyone, "following"), prefers: isInSeries },
  "cancel all": { weight: 1, change: turn("cancel", "cancelled", anyone, "all"), prefers: isInSeries },
  "book on plan": { weight: 20, onPlan: true, create: arrive("book") },
  "series on plan": { weight: 4, onPlan: true, create: bookSeries },
  "submit on plan": { weight: 3, onPlan: true, change: submit, prefers: wasHold },
  "move on plan": { weight: 5, onPlan: true, change: move, prefers: isOnPlan },
  "cancel on plan": { weight: 5, onPlan: true, change: turn("cancel", "cancelled", anyone), prefers: isOnPlan },
  "change subscription": { weight: 4, onPlan: true, create: administer },
  erase: { weight: 1, themed: { people: 6 }, change: erase },
  "erase participant": { weight: 0, themed: { people: 8 }, change: eraseParticipant, prefers: hasParty },
  "retry parked": {
    weight: 1,
    change: retryParked,
    prefers: ({ entries }) => entries.some(({ data }) => data.isParked),
  },
};

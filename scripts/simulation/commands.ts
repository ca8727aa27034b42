// What guests and staff ask for. A new command is one more entry in COMMANDS.
import { type Story, seriesOf } from "./model.ts";
import { arrive, bookSeries, rival, submit } from "./requests/arrivals.ts";
import { accept, amend, erase, invite, move, reassign, resize, retryParked, turn } from "./requests/changes.ts";
import { anyone, type Occasion, type Request, staff } from "./requests/request.ts";
import { administer } from "./requests/subscription.ts";

/** Without `prefers`, a change is mostly for a live booking. `onPlan` commands wait until there is a subscription. */
type Kind = { weight: number; onPlan?: true } & (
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

export const COMMANDS: Record<string, Kind> = {
  book: { weight: 7, create: arrive("book") },
  hold: { weight: 3, create: arrive("hold") },
  submit: { weight: 3, change: submit, prefers: wasHold },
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
  invite: { weight: 2, change: invite },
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
  erase: { weight: 1, change: erase },
  "retry parked": {
    weight: 1,
    change: retryParked,
    prefers: ({ entries }) => entries.some(({ data }) => data.isParked),
  },
};

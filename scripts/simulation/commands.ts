// What guests and staff ask for. A new command is one more entry in COMMANDS.
import type { Arrival } from "../../domain/booking/book.ts";
import type { Command } from "../../domain/booking/decide.ts";
import type { Actor, Contact } from "../../domain/booking/events.ts";
import { manageTokenOf } from "../../domain/booking/token.ts";
import type { Scope } from "../../domain/booking/vocabulary.ts";
import type { Credit } from "../../domain/plans/credits.ts";
import type { SubscriptionCommand } from "../../domain/plans/decide.ts";
import type { Order } from "../../worker/ledger/home.ts";
import { type Business, DAY_MS, localDayOf, MINUTE_MS, SUBSCRIPTION, SUBSCRIPTION_KEEPER } from "./business.ts";
import { type HomeCalls, LINK_SECRET } from "./cluster.ts";
import { type State, type Story, seriesOf } from "./model.ts";
import type { Random } from "./random.ts";

export interface Request {
  home: string;
  /** For the trace. */
  detail: unknown;
  /** Called again for each retry. */
  send(home: HomeCalls): Promise<unknown>;
  /** What a success promises of the booking that it answers with. */
  isMetBy?(state: State): boolean;
}

interface Occasion {
  /** The request's idempotency key, and the id of its actor. */
  id: string;
  random: Random;
  business: Business;
  /** Set for a command that is `onPlan`. */
  credit?: Credit | undefined;
}

/** Without `prefers`, a change is mostly for a live booking. `onPlan` commands wait until there is a subscription. */
type Kind = { weight: number; onPlan?: true } & (
  | { create(occasion: Occasion): Request }
  | { change(occasion: Occasion, story: Story): Request; prefers?(story: Story): boolean }
);

export const isBooked = ({ state }: Story): boolean => ["pending", "confirmed"].includes(state.status);

const WEEK_MS = 7 * DAY_MS;

const staff = ({ id }: Occasion): Actor => ({ type: "staff", id });
const anyone = ({ id, random }: Occasion): Actor => ({ type: random.chance(0.7) ? "guest" : "staff", id });
const duration = ({ random }: Occasion): number => random.pick([60, 60, 60, 60, 30, 90]);
const isPending = ({ state }: Story): boolean => state.status === "pending";
const isInSeries = (story: Story): boolean => isBooked(story) && seriesOf(story) !== undefined;
const isWaiting = ({ state }: Story): boolean => state.status === "waitlisted";
const wasOffered = ({ entries, state }: Story): boolean =>
  !state.isBooked && entries.some(({ type }) => type === "offered");
const wasHold = ({ entries, state }: Story): boolean => !state.isBooked && entries[0]?.state.status === "held";

const contactOf = ({ id }: Occasion): Contact => ({
  name: "Sample Guest",
  email: `${id}@example.com`,
  phone: null,
  note: null,
});

function order(
  { id }: Occasion,
  target: Story | string,
  command: Command,
  isMetBy: Request["isMetBy"],
  reach: Pick<Order, "repeatsAtMs" | "scope"> = {},
): Request {
  const accessTo = ({ reference }: Story): { reference: string; token: string | null } => ({
    reference,
    token: command.actor.type === "guest" ? manageTokenOf(LINK_SECRET, reference) : null,
  });
  const [home, access] = typeof target === "string" ? [target] : [target.home, accessTo(target)];
  const whole = { command, access, catalogVersion: 1, idempotency: { key: id, fingerprint: id }, ...reach };
  return {
    home,
    detail: { ...command, ...reach, reference: access?.reference },
    send: (stub) => stub.execute(whole),
    isMetBy,
  };
}

const arrival = (occasion: Occasion, startsAtMs: number): Arrival & Pick<Occasion, "credit"> => ({
  credit: occasion.credit,
  actor: anyone(occasion),
  startsAtMs,
  source: "guest",
  origin: "https://example.com",
  locale: "en",
});

const arrive =
  (type: "book" | "hold" | "queue") =>
  (occasion: Occasion): Request => {
    const { random, business } = occasion;
    const offering = random.pick(business.offerings);
    const startsAtMs = random.pick(business.startsAtMs);
    const command = {
      ...arrival(occasion, startsAtMs),
      type,
      durationMinutes: duration(occasion),
      attendees: random.pick([1, 1, 2, 3]),
      staff: offering.staff.length > 0 && random.chance(0.3) ? random.pick(offering.staff) : undefined,
      contact: contactOf(occasion),
    };
    const home = `day/${offering.id}/${localDayOf(offering, startsAtMs)}`;
    return order(occasion, home, command, ({ place }) => place.startsAtMs === startsAtMs);
  };

/** Some begin a week late, so that rivals for the same dates have different homes. */
function bookSeries(occasion: Occasion): Request {
  const { random, business } = occasion;
  const offering = random.pick(business.offerings);
  const startsAtMs = random.pick(business.startsAtMs) + random.pick([0, 0, WEEK_MS]);
  const repeatsAtMs = Array.from({ length: random.between(2, 3) }, (_, week) => startsAtMs + week * WEEK_MS);
  const command: Command = { ...arrival(occasion, startsAtMs), type: "book", contact: contactOf(occasion) };
  const home = `day/${offering.id}/${localDayOf(offering, startsAtMs)}`;
  return order(occasion, home, command, ({ place }) => place.startsAtMs === startsAtMs, { repeatsAtMs });
}

/** Asks for the very place that someone else has or waits for. */
const rival =
  (type: "book" | "queue") =>
  (occasion: Occasion, { offering, state }: Story): Request => {
    const { startsAtMs, endsAtMs, attendees } = state.place;
    const durationMinutes = (endsAtMs - startsAtMs) / MINUTE_MS;
    const command = {
      ...arrival(occasion, startsAtMs),
      type,
      durationMinutes,
      attendees,
      contact: contactOf(occasion),
    };
    const home = `day/${offering.id}/${localDayOf(offering, startsAtMs)}`;
    return order(occasion, home, command, ({ place }) => place.startsAtMs === startsAtMs);
  };

function submit(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  const startsAtMs = random.chance(0.7) ? story.state.place.startsAtMs : random.pick(business.startsAtMs);
  const command: Command = { ...arrival(occasion, startsAtMs), type: "submit", contact: contactOf(occasion) };
  return order(occasion, story, command, (state) => state.isBooked && state.place.startsAtMs === startsAtMs);
}

const accept = (occasion: Occasion, story: Story): Request =>
  order(occasion, story, { type: "accept", actor: anyone(occasion) }, (state) => state.isBooked);

function move(occasion: Occasion, story: Story): Request {
  const startsAtMs = occasion.random.pick(occasion.business.startsAtMs);
  const command: Command = { type: "move", actor: anyone(occasion), startsAtMs, durationMinutes: duration(occasion) };
  return order(occasion, story, command, ({ place }) => place.startsAtMs === startsAtMs);
}

function reassign(occasion: Occasion, story: Story): Request {
  const person = occasion.random.pick(story.offering.staff.length > 0 ? story.offering.staff : ["person-a"]);
  const command: Command = { type: "reassign", actor: staff(occasion), staff: person };
  return order(occasion, story, command, ({ place }) => place.staff === person);
}

function resize(occasion: Occasion, story: Story): Request {
  const attendees = occasion.random.between(1, 3);
  const command: Command = {
    type: "edit",
    actor: staff(occasion),
    contact: contactOf(occasion),
    mode: null,
    attendees,
  };
  return order(occasion, story, command, ({ place }) => place.attendees === attendees);
}

function amend(occasion: Occasion, story: Story): Request {
  const attendees = occasion.random.between(1, 3);
  const command: Command = { type: "amend", actor: anyone(occasion), attendees };
  return order(occasion, story, command, ({ place }) => place.attendees === attendees);
}

function invite(occasion: Occasion, story: Story): Request {
  const person = { name: "Sample Guest", email: `${occasion.id}@example.com`, mayEdit: false, isOnline: false };
  const command: Command = { type: "invite_participant", actor: anyone(occasion), ...person };
  return order(occasion, story, command, ({ place }) => place.attendees > 1);
}

const turn =
  (type: "cancel" | "confirm" | "reject", status: string, actorOf: typeof staff, scope?: Scope) =>
  (occasion: Occasion, story: Story): Request =>
    order(occasion, story, { type, actor: actorOf(occasion) }, (state) => state.status === status, { scope });

function erase(occasion: Occasion, { home, state }: Story): Request {
  const erasure = { actor: staff(occasion), email: (state.email ?? "nobody@example.com").toUpperCase() };
  return { home, detail: erasure, send: (stub) => stub.erase(erasure) };
}

const retryParked = (_: Occasion, { home, reference }: Story): Request => ({
  home,
  detail: reference,
  send: (stub) => stub.retryParked(reference),
});

const manage = ({ id }: Occasion, command: SubscriptionCommand): Request => ({
  home: SUBSCRIPTION_KEEPER,
  detail: command,
  send: (stub) => stub.manage({ command, token: null, idempotency: { key: id, fingerprint: id } }),
});

/** The first request of a business that sells a plan. */
export function subscribe(occasion: Occasion, plan: NonNullable<Business["plan"]>): Request {
  const claimed = {
    plan,
    tokenHash: SUBSCRIPTION,
    origin: "https://example.com",
    locale: "en",
    wishedStartMs: 0,
  } as const;
  return manage(occasion, {
    type: "claim",
    actor: anyone(occasion),
    claimed,
    subscriber: { name: "Sample Member", email: "member@example.com", phone: null },
  });
}

function administer(occasion: Occasion): Request {
  const { random, business } = occasion;
  const actor = staff(occasion);
  const commands: SubscriptionCommand[] = [
    { type: "suspend", actor, untilMs: random.pick(business.startsAtMs) },
    { type: "resume", actor },
    { type: "cancel", actor },
    { type: "revoke", actor },
    { type: "mark_paid", actor, number: 1, method: "cash" },
  ];
  return manage(occasion, random.pick(commands));
}

const isOnPlan = (story: Story): boolean => isBooked(story) && story.state.isOnPlan;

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

// What guests and staff ask for. A new command is one more entry in COMMANDS.
import type { Command } from "../../domain/booking/decide.ts";
import type { Actor, Contact } from "../../domain/booking/events.ts";
import { manageTokenOf } from "../../domain/booking/token.ts";
import { type Business, localDayOf } from "./business.ts";
import { type HomeCalls, LINK_SECRET } from "./cluster.ts";
import type { State, Story } from "./model.ts";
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
}

type Kind = { weight: number } & (
  | { create(occasion: Occasion): Request }
  | { change(occasion: Occasion, story: Story): Request; prefers?(story: Story): boolean }
);

const staff = ({ id }: Occasion): Actor => ({ type: "staff", id });
const anyone = ({ id, random }: Occasion): Actor => ({ type: random.chance(0.7) ? "guest" : "staff", id });
const duration = ({ random }: Occasion): number => random.pick([60, 60, 60, 60, 30, 90]);
const isPending = ({ state }: Story): boolean => state.status === "pending";

const contactOf = ({ id }: Occasion): Contact => ({
  name: "Sample Guest",
  email: `${id}@example.com`,
  phone: null,
  note: null,
});

function order({ id }: Occasion, target: Story | string, command: Command, isMetBy: Request["isMetBy"]): Request {
  const accessTo = ({ reference }: Story): { reference: string; token: string | null } => ({
    reference,
    token: command.actor.type === "guest" ? manageTokenOf(LINK_SECRET, reference) : null,
  });
  const [home, access] = typeof target === "string" ? [target] : [target.home, accessTo(target)];
  const whole = { command, access, catalogVersion: 1, idempotency: { key: id, fingerprint: id } };
  return { home, detail: { ...command, reference: access?.reference }, send: (stub) => stub.execute(whole), isMetBy };
}

function book(occasion: Occasion): Request {
  const { random, business } = occasion;
  const offering = random.pick(business.offerings);
  const startsAtMs = random.pick(business.startsAtMs);
  const command: Command = {
    type: "book",
    actor: anyone(occasion),
    startsAtMs,
    durationMinutes: duration(occasion),
    attendees: random.pick([1, 1, 2, 3]),
    staff: offering.staff.length > 0 && random.chance(0.3) ? random.pick(offering.staff) : undefined,
    contact: contactOf(occasion),
    source: "guest",
    origin: "https://example.com",
    locale: "en",
  };
  const home = `day/${offering.id}/${localDayOf(offering, startsAtMs)}`;
  return order(occasion, home, command, ({ place }) => place.startsAtMs === startsAtMs);
}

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

const turn =
  (type: "cancel" | "confirm" | "reject", status: string, actorOf: typeof staff) =>
  (occasion: Occasion, story: Story): Request =>
    order(occasion, story, { type, actor: actorOf(occasion) }, (state) => state.status === status);

function erase(occasion: Occasion, { home, state }: Story): Request {
  const erasure = { actor: staff(occasion), email: (state.email ?? "nobody@example.com").toUpperCase() };
  return { home, detail: erasure, send: (stub) => stub.erase(erasure) };
}

const retryParked = (_: Occasion, { home, reference }: Story): Request => ({
  home,
  detail: reference,
  send: (stub) => stub.retryParked(reference),
});

export const COMMANDS: Record<string, Kind> = {
  book: { weight: 8, create: book },
  move: { weight: 7, change: move },
  cancel: { weight: 3, change: turn("cancel", "cancelled", anyone) },
  confirm: { weight: 1, change: turn("confirm", "confirmed", staff), prefers: isPending },
  reject: { weight: 1, change: turn("reject", "rejected", staff), prefers: isPending },
  reassign: { weight: 2, change: reassign, prefers: ({ offering }) => offering.staff.length > 0 },
  resize: { weight: 2, change: resize },
  erase: { weight: 1, change: erase },
  "retry parked": {
    weight: 1,
    change: retryParked,
    prefers: ({ entries }) => entries.some(({ data }) => data.isParked),
  },
};

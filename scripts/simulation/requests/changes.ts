// Requests about a booking that exists.
import type { Command } from "../../../domain/booking/decide.ts";
import type { Scope } from "../../../domain/booking/state/vocabulary.ts";
import { DAY_MS } from "../business.ts";
import type { Story } from "../story.ts";
import { anyone, contactOf, duration, type Occasion, order, type Request, staff } from "./request.ts";

export const accept = (occasion: Occasion, story: Story): Request =>
  order(occasion, story, { type: "accept", actor: anyone(occasion) }, (state) => state.isBooked || state.isUnverified);

/** The guest follows the mailed link, or staff vouch for them. */
export function verify(occasion: Occasion, story: Story): Request {
  const actor = anyone(occasion);
  const command: Command = { type: actor.type === "guest" ? "verify" : "confirm", actor };
  return order(occasion, story, command, (state) => state.isBooked, { scope: "all" });
}

export function move(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  // A week later is another period of a weekly quota, and outside most fees.
  const startsAtMs = random.pick(business.startsAtMs) + (random.chance(0.15) ? 7 * DAY_MS : 0);
  const command: Command = { type: "move", actor: anyone(occasion), startsAtMs, durationMinutes: duration(occasion) };
  return order(occasion, story, command, ({ place }) => place.startsAtMs === startsAtMs);
}

export function reassign(occasion: Occasion, story: Story): Request {
  const person = occasion.random.pick(story.offering.staff.length > 0 ? story.offering.staff : ["person-a"]);
  const command: Command = { type: "reassign", actor: staff(occasion), staff: person };
  return order(occasion, story, command, ({ place }) => place.staff === person);
}

export function resize(occasion: Occasion, story: Story): Request {
  const attendees = occasion.random.between(1, 3);
  const command: Command = {
    type: "edit",
    actor: staff(occasion),
    contact: contactOf(occasion, story.state.guest?.email),
    mode: null,
    attendees,
  };
  return order(occasion, story, command, ({ place }) => place.attendees === attendees);
}

export function amend(occasion: Occasion, story: Story): Request {
  const attendees = occasion.random.between(1, 3);
  const command: Command = { type: "amend", actor: anyone(occasion), attendees };
  return order(occasion, story, command, ({ place }) => place.attendees === attendees);
}

export const turn =
  (type: "cancel" | "confirm" | "reject", status: string, actorOf: typeof staff, scope?: Scope) =>
  (occasion: Occasion, story: Story): Request =>
    order(occasion, story, { type, actor: actorOf(occasion) }, (state) => state.status === status, { scope });

export const checkIn = (occasion: Occasion, story: Story): Request =>
  order(occasion, story, { type: "check_in", actor: anyone(occasion) }, (state) => state.isCheckedIn);

export const retryParked = (_: Occasion, { home, reference }: Story): Request => ({
  home,
  asked: { reference },
  detail: reference,
  send: (stub) => stub.retryParked(reference),
});

import type { Command } from "../../../domain/booking/decide.ts";
import type { ChosenAddOn } from "../../../domain/booking/state/agreed.ts";
import type { Credit } from "../../../domain/booking/state/credit.ts";
import type { Contact, Telling } from "../../../domain/booking/state/events.ts";
import { manageTokenOf } from "../../../domain/core/token.ts";
import type { Access, Order } from "../../../worker/ledger/home/order.ts";
import type { Random } from "../../testing/random.ts";
import { ADD_ON, type Business, type Offering, TICK_MS } from "../business.ts";
import type { HomeCalls, Surroundings } from "../cluster.ts";
import { LINK_SECRET } from "../links.ts";
import type { Records } from "../records.ts";
import type { Asked, Caller, Entry, Person, State, Story } from "../story.ts";

export interface Request {
  home: string;
  asked: Asked;
  /** Set if it has an idempotency key. */
  hasKey?: true;
  /** An object that restarts as the request begins. */
  kills?: string;
  /** For the trace. */
  detail: unknown;
  /** Called again for each retry. */
  send(home: HomeCalls, surroundings: Surroundings): Promise<unknown>;
  /** What a success promises of the booking that it answers with. */
  isMetBy?(state: State, entry: Entry): boolean;
  /** What a success promises of the customers' records. */
  holdsOf?(records: Records): boolean;
}

export interface Occasion {
  /** The request's idempotency key, which its actor carries too. */
  id: string;
  random: Random;
  business: Business;
  records: Records;
  /** The latest request for a new booking. */
  lastArrival?: Request | undefined;
  /** Set for a command that is `onPlan`. */
  credit?: Credit | undefined;
  /** Set for a guest who uses another manage link than the newest. */
  link?: number;
}

export const staff = ({ id }: Occasion): Caller => ({ type: "staff", request: id });
export const guest = ({ id }: Occasion): Caller => ({ type: "guest", request: id });
export const anyone = (occasion: Occasion): Caller => (occasion.random.chance(0.7) ? guest : staff)(occasion);
/** In a salon there is none to choose. */
export const duration = ({ random, business }: Occasion): number | undefined =>
  business.theme === "salon" ? undefined : random.pick([60, 60, 60, 60, 30, 90]);

/** A quarter of an hour beside the grid, which at either end of the night is outside the hours. */
export const offGrid = (
  { random }: Occasion,
  onGridMs: number,
): { startsAtMs: number; durationMinutes: number; isOffGrid: true } => ({
  startsAtMs: onGridMs + random.pick([-1, 0, 1]) * TICK_MS,
  durationMinutes: random.pick([15, 45, 60, 105]),
  isOffGrid: true,
});

/** The shorter wait is often over before an undo comes, and the longer seldom. */
const tellingOf = ({ random }: Occasion): Telling =>
  random.pick([{}, {}, { notify: false }, { mailDelaySeconds: 2 }, { mailDelaySeconds: 20 }]);

export const addOnsFor = ({ random }: Occasion, { rate }: Offering): ChosenAddOn[] =>
  rate && random.chance(0.5) ? [{ key: ADD_ON.key, quantity: random.between(1, ADD_ON.maxQuantity) }] : [];

/** Both name and address match `guest-N`, by which a search of the tables finds them. The name tells who typed it. */
export function personOf({ id, random, business }: Occasion, email = random.pick(business.guests)): Person {
  return { name: `${email.split("@")[0]} of ${id}.`, email };
}

export const contactOf = (occasion: Occasion, email?: string): Contact => ({
  ...personOf(occasion, email),
  phone: null,
  note: null,
});

function personIn(command: Command): Person | undefined {
  if (command.type === "invite_participant") return { name: command.name, email: command.email };
  // A hold is asked for without details.
  if (command.type === "hold" || !("contact" in command)) return undefined;
  const { name, email } = command.contact;
  return email === null ? undefined : { name, email };
}

/** A route marks what a guest asks of a service that verifies addresses, and what comes from the desk. */
function asRouted(occasion: Occasion, home: string, command: Command): Command {
  if (command.actor.type === "staff") {
    const isAtDesk = "source" in command && command.source === "guest";
    return { ...command, ...tellingOf(occasion), ...(isAtDesk && { source: "desk" }) };
  }
  const { offerings } = occasion.business;
  const isAsking = command.type === "book" || command.type === "submit" || command.type === "accept";
  const verifies = offerings.some(({ id, verifySeconds }) => verifySeconds && home.startsWith(`day/${id}/`));
  return isAsking && verifies ? { ...command, mustVerify: true } : command;
}

export function order(
  occasion: Occasion,
  target: Story | string,
  given: Command,
  isMetBy: Request["isMetBy"],
  reach: Pick<Order, "repeatsAtMs" | "scope" | "items"> = {},
): Request {
  const { id, link: chosenLink } = occasion;
  const command = asRouted(occasion, typeof target === "string" ? target : target.home, given);
  // A participant's token is checked before the home is asked.
  const hasLink = typeof target !== "string" && command.actor.type === "guest" && command.actor.id === undefined;
  const link = hasLink ? (chosenLink ?? target.state.link) : undefined;
  const accessTo = ({ reference }: Story): Access => ({
    reference,
    token: link === undefined ? null : manageTokenOf(LINK_SECRET, { reference, linkGeneration: link }),
  });
  const [home, access] = typeof target === "string" ? [target] : [target.home, accessTo(target)];
  const whole = { command, access, catalogVersion: 1, idempotency: { key: id, fingerprint: id }, ...reach };
  return {
    home,
    hasKey: true,
    asked: {
      command,
      reference: access?.reference,
      scope: reach.scope,
      items: reach.items,
      person: personIn(command),
      link,
    },
    detail: { ...command, ...reach, reference: access?.reference },
    send: (stub) => stub.execute(whole),
    isMetBy,
  };
}

/** Its effect is checked after every event, so a success need only have written one. */
export const written = (occasion: Occasion, story: Story, command: Command): Request =>
  order(occasion, story, command, (_, { actor }) => actor.request === occasion.id);

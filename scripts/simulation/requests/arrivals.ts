// Requests for a place.

import type { Command, Opening } from "../../../domain/booking/decide.ts";
import type { Arrival } from "../../../domain/booking/lifecycle/opening.ts";
import { DAY_MS, localDayOf, MINUTE_MS, type Offering } from "../business.ts";
import type { Story } from "../story.ts";
import { START_MS } from "../world.ts";
import {
  addOnsFor,
  anyone,
  contactOf,
  duration,
  guest,
  type Occasion,
  offGrid,
  order,
  type Request,
  staff,
} from "./request.ts";

const WEEK_MS = 7 * DAY_MS;

export const arrival = (occasion: Occasion, startsAtMs: number): Arrival & Pick<Occasion, "credit"> => ({
  credit: occasion.credit,
  actor: anyone(occasion),
  startsAtMs,
  source: "guest",
  origin: "https://example.com",
  locale: "en",
});

export function arriveAt(occasion: Occasion, offering: Offering, command: Opening, repeatsAtMs?: number[]): Request {
  const { startsAtMs } = command;
  const home = `day/${offering.id}/${localDayOf(offering, startsAtMs)}`;
  return order(occasion, home, command, ({ place }) => place.startsAtMs === startsAtMs, { repeatsAtMs });
}

export const arrive =
  (type: "book" | "hold" | "queue", isInvitation = false) =>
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
      addOns: type === "hold" && !offering.timing ? [] : addOnsFor(occasion, offering),
      ...(isInvitation && { actor: staff(occasion), isInvitation }),
    };
    return arriveAt(occasion, offering, command);
  };

/** The desk books a caller, at any quarter of an hour, or puts them in line. */
export const takeCall =
  (type: "book" | "queue") =>
  (occasion: Occasion): Request => {
    const { random, business } = occasion;
    const startsAtMs = random.pick(business.startsAtMs);
    const time = type === "book" && offGrid(occasion, startsAtMs);
    const call = { ...time, type, actor: staff(occasion), contact: contactOf(occasion) };
    return arriveAt(occasion, random.pick(business.offerings), { ...arrival(occasion, startsAtMs), ...call });
  };

/** The guest who has just asked for a service, or one merged with them, asks for it again: a race for their limit. */
export function bookAgain(occasion: Occasion): Request {
  const { random, business, records, lastArrival } = occasion;
  const offering = business.offerings.find(({ id }) => lastArrival?.home.startsWith(`day/${id}/`));
  const email = lastArrival?.asked.person?.email;
  if (!offering || !email) return arrive("book")(occasion);
  const startsAtMs = random.pick(business.startsAtMs) + random.pick([0, 0, DAY_MS, 2 * DAY_MS]);
  const own = { actor: guest(occasion), contact: contactOf(occasion, random.pick(records.groupOf(email))) };
  return arriveAt(occasion, offering, { ...arrival(occasion, startsAtMs), type: "book", ...own });
}

/** A visit that was over before the run began. */
export function importVisit(occasion: Occasion): Request {
  const { random, business } = occasion;
  const offering = random.pick(business.offerings);
  const startsAtMs = START_MS - random.between(1, 2) * DAY_MS;
  const history = random.pick(["visited", "visited", "no_show"] as const);
  const imported = { actor: staff(occasion), source: "import", history, contact: contactOf(occasion) } as const;
  return arriveAt(occasion, offering, { ...arrival(occasion, startsAtMs), type: "book", ...imported });
}

/** Some begin a week late, so that rivals for the same dates have different homes. */
export function bookSeries(occasion: Occasion): Request {
  const { random, business } = occasion;
  const offering = random.pick(business.offerings);
  const startsAtMs = random.pick(business.startsAtMs) + random.pick([0, 0, WEEK_MS]);
  const repeatsAtMs = Array.from({ length: random.between(2, 3) }, (_, week) => startsAtMs + week * WEEK_MS);
  const command: Opening = { ...arrival(occasion, startsAtMs), type: "book", contact: contactOf(occasion) };
  return arriveAt(occasion, offering, command, repeatsAtMs);
}

/** Asks for the very place that someone else has or waits for. */
export const rival =
  (type: "book" | "queue") =>
  (occasion: Occasion, { offering, state }: Story): Request => {
    const { startsAtMs, endsAtMs, attendees } = state.place;
    const durationMinutes = offering.timing ? undefined : (endsAtMs - startsAtMs) / MINUTE_MS;
    const command = {
      ...arrival(occasion, startsAtMs),
      type,
      durationMinutes,
      attendees,
      contact: contactOf(occasion),
    };
    return arriveAt(occasion, offering, command);
  };

export function submit(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  const startsAtMs = random.chance(0.7) ? story.state.place.startsAtMs : random.pick(business.startsAtMs);
  const details = { contact: contactOf(occasion), addOns: addOnsFor(occasion, story.offering) };
  const command: Command = { ...arrival(occasion, startsAtMs), type: "submit", ...details };
  return order(
    occasion,
    story,
    command,
    (state) => (state.isBooked || state.isUnverified) && state.place.startsAtMs === startsAtMs,
  );
}

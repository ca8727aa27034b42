// Requests that only a salon gets.
import type { Command } from "../../../domain/booking/decide.ts";
import type { VisitItem } from "../../../domain/booking/visit/items.ts";
import { localDayOf, type Offering, TICK_MS } from "../business.ts";
import { isBookedAndLive, OCCUPYING, type Story } from "../story.ts";
import { pauseIn } from "../timing.ts";
import { arrival, arriveAt } from "./arrivals.ts";
import { addOnsFor, anyone, contactOf, guest, type Occasion, order, type Request, staff } from "./request.ts";

export function choosePerson(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  const person = random.pick(story.offering.staff);
  const startsAtMs = random.chance(0.5) ? story.state.place.startsAtMs : random.pick(business.startsAtMs);
  const command: Command = { type: "move", actor: guest(occasion), startsAtMs, staff: person };
  return order(occasion, story, command, ({ place }) => place.startsAtMs === startsAtMs && place.staff === person);
}

/** Asks for someone's person when their pause begins. Only some services fit into it. */
export const fillPause =
  (type: "book" | "queue") =>
  (occasion: Occasion, { offering, state: { place } }: Story): Request => {
    const startsAtMs = pauseIn(offering, place)?.fromMs ?? place.startsAtMs;
    const command = {
      ...arrival(occasion, startsAtMs),
      type,
      staff: place.staff ?? undefined,
      contact: contactOf(occasion),
    };
    return arriveAt(occasion, occasion.random.pick(occasion.business.offerings), command);
  };

const itemFor = (occasion: Occasion, offering: Offering): VisitItem => ({
  service: offering.slug,
  staff: occasion.random.chance(0.2) ? occasion.random.pick(offering.staff) : undefined,
  addOns: addOnsFor(occasion, offering),
  credit: occasion.random.chance(0.8) ? occasion.credit : undefined,
  ownFields: [],
});

/** Two or three services, of which some may be the same. */
export const startVisit =
  (type: "book" | "hold") =>
  (occasion: Occasion): Request => {
    const { random, business } = occasion;
    const first = random.pick(business.offerings);
    const others = Array.from({ length: random.pick([1, 1, 2]) }, () => random.pick(business.offerings));
    const items = [first, ...others].map((offering) => itemFor(occasion, offering));
    const startsAtMs = random.pick(business.startsAtMs);
    const command = { ...arrival(occasion, startsAtMs), type, contact: contactOf(occasion) };
    const home = `day/${first.id}/${localDayOf(first, startsAtMs)}`;
    return order(occasion, home, command, ({ place }) => place.startsAtMs === startsAtMs, { items });
  };

/** For the first part of a hold. The guest may have thought better of the add-ons and the people. */
export function submitVisit(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  const held = story.entries[0]?.asked?.items ?? [{ service: story.offering.slug }];
  const items = held.flatMap(({ service }) =>
    business.offerings.filter(({ slug }) => slug === service).map((offering) => itemFor(occasion, offering)),
  );
  const startsAtMs = random.chance(0.8) ? story.state.place.startsAtMs : random.pick(business.startsAtMs);
  const command: Command = { ...arrival(occasion, startsAtMs), type: "submit", contact: contactOf(occasion) };
  return order(occasion, story, command, (state) => state.isBooked || state.isUnverified, { items, scope: "all" });
}

/** Often by half an hour, so that each part needs the place that another leaves. `wholeVisit` checks the outcome. */
export function moveVisit(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  const opening = story.entries[0]?.asked?.command;
  const nearby =
    (opening && "startsAtMs" in opening ? opening : story.state.place).startsAtMs + random.pick([-2, 0, 2]) * TICK_MS;
  const startsAtMs = random.chance(0.5) ? nearby : random.pick(business.startsAtMs);
  const person = random.chance(0.3) ? random.pick(["person-a", "person-b"]) : undefined;
  return order(occasion, story, { type: "move", actor: anyone(occasion), startsAtMs, staff: person }, isBookedAndLive, {
    scope: "all",
  });
}

export const reinstateVisit = (occasion: Occasion, story: Story): Request =>
  order(
    occasion,
    story,
    { type: "reinstate", actor: staff(occasion) },
    ({ status }) => status === "waitlisted" || OCCUPYING.includes(status),
    { scope: "all" },
  );

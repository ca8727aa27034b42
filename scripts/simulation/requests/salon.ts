// Requests that only a salon gets.
import type { Command } from "../../../domain/booking/decide.ts";
import type { Story } from "../story.ts";
import { pauseIn } from "../timing.ts";
import { arrival, arriveAt } from "./arrivals.ts";
import { contactOf, guest, type Occasion, order, type Request } from "./request.ts";

export function choosePerson(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  const staff = random.pick(story.offering.staff);
  const startsAtMs = random.chance(0.5) ? story.state.place.startsAtMs : random.pick(business.startsAtMs);
  const command: Command = { type: "move", actor: guest(occasion), startsAtMs, staff };
  return order(occasion, story, command, ({ place }) => place.startsAtMs === startsAtMs && place.staff === staff);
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

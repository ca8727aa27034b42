// Requests about what a booking costs and what was paid.
import type { Command } from "../../../domain/booking/decide.ts";
import { DAY_MS } from "../business.ts";
import type { Story } from "../story.ts";
import { minutesOf } from "../terms.ts";
import { addOnsFor, anyone, guest, type Occasion, order, type Request, staff, written } from "./request.ts";

export function changeAddOns(occasion: Occasion, story: Story): Request {
  const addOns = addOnsFor(occasion, story.offering);
  const command: Command = { type: "amend", actor: anyone(occasion), addOns };
  return order(occasion, story, command, ({ terms }) => terms.addOns === (addOns[0]?.quantity ?? 0));
}

export const record =
  (type: "pay" | "refund") =>
  (occasion: Occasion, story: Story): Request => {
    const { random } = occasion;
    const [amountMinor, tipMinor] = [random.pick([300, 1000]), random.pick([0, 0, 50])];
    return written(occasion, story, { type, actor: staff(occasion), amountMinor, tipMinor, method: "cash" });
  };

export function adjust(occasion: Occasion, story: Story): Request {
  const amountMinor = occasion.random.pick([-1000, -300, 250]);
  return written(occasion, story, { type: "adjust", actor: staff(occasion), amountMinor, reason: "Sample reason" });
}

export const returnCredit = (occasion: Occasion, story: Story): Request =>
  written(occasion, story, { type: "return_credit", actor: staff(occasion), reason: "Sample reason" });

// The ways in which a guest might try to get out of a fee or a credit that is due.

export function postpone(occasion: Occasion, story: Story): Request {
  const startsAtMs = story.state.place.startsAtMs + occasion.random.pick([2, 2, 7]) * DAY_MS;
  const command: Command = { type: "move", actor: guest(occasion), startsAtMs };
  return order(occasion, story, command, ({ place }) => place.startsAtMs === startsAtMs);
}

export function shorten(occasion: Occasion, story: Story): Request {
  const { startsAtMs } = story.state.place;
  const command: Command = { type: "move", actor: guest(occasion), startsAtMs, durationMinutes: 30 };
  // In a salon, the length that any of its people takes stands for that of the booking's own.
  return order(occasion, story, command, (state) => state.offering.timing !== undefined || minutesOf(state) === 30);
}

export function shrink(occasion: Occasion, story: Story): Request {
  const command: Command = { type: "amend", actor: guest(occasion), attendees: 1, addOns: [] };
  return order(occasion, story, command, ({ place, terms }) => place.attendees === 1 && terms.addOns === 0);
}

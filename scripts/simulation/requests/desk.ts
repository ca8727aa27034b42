// What only the desk does: moves of its own kind, no-shows, and taking things back.
import type { Command } from "../../../domain/booking/decide.ts";
import { isBookedAndLive, OCCUPYING, type Story } from "../story.ts";
import { minutesOf } from "../terms.ts";
import { lastActionOf } from "../undoing.ts";
import { type Occasion, offGrid, order, type Request, staff, written } from "./request.ts";

/** Another time, length, person or service, or several at once. */
export function rearrange(occasion: Occasion, story: Story): Request {
  const { random, business } = occasion;
  const offering = random.chance(0.5) ? random.pick(business.offerings) : story.offering;
  const person = offering.staff.length > 0 && random.chance(0.5) ? random.pick(offering.staff) : undefined;
  const onGridMs = random.chance(0.4) ? story.state.place.startsAtMs : random.pick(business.startsAtMs);
  const time = random.chance(0.4) ? offGrid(occasion, onGridMs) : { startsAtMs: onGridMs, durationMinutes: undefined };
  const choices = { ...time, staff: person, service: offering.slug, isOnPlan: random.chance(0.8) };
  return order(
    occasion,
    story,
    { type: "move", actor: staff(occasion), ...choices },
    (state) =>
      state.offering === offering &&
      state.place.startsAtMs === time.startsAtMs &&
      minutesOf(state) === (time.durationMinutes ?? minutesOf(state)) &&
      state.place.staff === (person ?? state.place.staff),
  );
}

export const markNoShow = (occasion: Occasion, story: Story): Request =>
  order(occasion, story, { type: "no_show", actor: staff(occasion) }, ({ status }) => status === "expired");

export const reinstate = (occasion: Occasion, story: Story): Request =>
  order(
    occasion,
    story,
    { type: "reinstate", actor: staff(occasion) },
    ({ status }) => status === "waitlisted" || OCCUPYING.includes(status),
  );

export const checkInAtDesk = (occasion: Occasion, story: Story): Request =>
  order(occasion, story, { type: "check_in", actor: staff(occasion) }, ({ isCheckedIn }) => isCheckedIn);

export const undoCheckIn = (occasion: Occasion, story: Story): Request =>
  order(
    occasion,
    story,
    { type: "undo_check_in", actor: staff(occasion) },
    (state) => isBookedAndLive(state) && !state.isCheckedIn,
  );

export const writeMessage = (occasion: Occasion, story: Story): Request =>
  written(occasion, story, { type: "message", actor: staff(occasion), text: "Sample message" });

/** Mostly of the latest action, and otherwise of whatever ended at some revision. */
export function undo(occasion: Occasion, story: Story): Request {
  const { random } = occasion;
  const latest = random.chance(0.85) ? lastActionOf(story.entries) : undefined;
  const revision = latest?.sequence ?? random.between(1, story.entries.length);
  const command: Command = { type: "undo", actor: staff(occasion), revision };
  const request = written(occasion, story, command);
  // The check of a new booking is part of making it.
  const undoes = story.entries[revision - 1]?.request ?? (revision === 2 ? story.entries[0]?.request : undefined);
  return { ...request, asked: { ...request.asked, undoes } };
}

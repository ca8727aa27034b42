// The facts of a visit's parts, put together as those of one message.
import type { Booking } from "../booking/state/booking.ts";
import { sumOf } from "../core/sum.ts";
import type { Appointment } from "./appointment.ts";
import type { Facts } from "./letters.ts";
import { type Part, spanOf, staysOf } from "./visit.ts";

interface Parts {
  /** Those that the message is about, each with the facts that it would have by itself. */
  told: (Part & { facts: Facts })[];
  rest: Appointment[];
  all: Booking[];
}

/** Several services may ask the same question. */
function answersOf(parts: readonly Facts[]): Facts["contact"]["answers"] {
  const answers = parts.flatMap(({ contact }) => contact.answers ?? []);
  return [...new Map(answers.map((answer) => [JSON.stringify([answer.label, answer.value]), answer])).values()];
}

function planOf(parts: readonly Facts[]): Facts["plan"] {
  const plans = parts.flatMap(({ plan }) => plan ?? []);
  return plans[0] && { ...plans[0], creditsLost: sumOf(plans.map(({ creditsLost }) => creditsLost)) };
}

/** `own` are those of the part whose event tells. */
export function visitFactsOf(own: Facts, { told, rest, all }: Parts): Facts {
  const parts = told.map(({ facts }) => facts);
  const visitCosts = { told: parts.flatMap(({ costs, service }) => (costs ? { ...costs, service } : [])), all };
  const beside = { ...own, rest, costs: undefined, visitCosts };
  if (told.length < 2) return beside;
  const bookings = told.map(({ booking }) => booking);
  const [span, previous] = [spanOf(bookings), spanOf(told.map(({ booking, before }) => before ?? booking))];
  const isMove = told.some(({ event }) => event?.type === "rescheduled");
  const isMoved = span.startsAtMs !== previous.startsAtMs || span.endsAtMs !== previous.endsAtMs;
  return {
    ...beside,
    ...span,
    service: parts.map(({ service }) => service).join(" + "),
    visit: { parts, stays: staysOf(bookings).map(spanOf) },
    previous: isMove && isMoved ? previous : undefined,
    mode: parts.every(({ mode }) => mode === own.mode) ? own.mode : null,
    meetings: parts.flatMap(({ meetings = [] }) => meetings),
    contact: { ...own.contact, answers: answersOf(parts) },
    plan: planOf(parts),
    changes: [...new Set(parts.flatMap(({ changes = [] }) => changes))],
    // What is promised of cancelling must hold for every part.
    standings: own.standings?.filter(
      (standing) => standing !== "freeToCancel" || parts.every(({ standings }) => standings?.includes(standing)),
    ),
  };
}

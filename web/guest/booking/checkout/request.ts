// The request that books the draft, sent so that no repeat of it books twice.

import { sumOf } from "../../../../domain/core/sum.ts";
import type { Answer, Body, Result } from "../../../api/client.ts";
import { type Failure, isInDoubt } from "../../../api/result.ts";
import { locale } from "../../../language/locale.ts";
import { draft, updateChoice, updateDraft } from "../../draft/draft.ts";
import { guardedApi } from "../../fair-use/guarded-api.ts";
import { grantFor, holdChoice, releaseHold } from "../choose/hold.ts";
import { tidyDetails } from "./details.ts";
import { datesFor, type Order, planFor, repeatFor } from "./order.ts";
import { answersAt } from "./questions.ts";

export type Booked = Answer<"POST /api/bookings">;

type Outcome = Result<Booked | { bookings: Booked[] }>;
type Item = Body<"POST /api/visits">["items"][number];
type Repeating = Body<"POST /api/series">["repeat"];

const itemsOf = ({ lineup, parts }: Order): Item[] =>
  parts.map(({ service, chosenStaff, chosenMinutes, addOns }, index) => ({
    service: service.slug,
    staff: chosenStaff,
    durationMinutes: chosenMinutes,
    answers: answersAt(lineup, index),
    addOns,
  }));

/** What a visit says once for all of its parts. */
function sharedOf({ lineup, slot, parts, zones }: Order): Omit<Body<"POST /api/visits">, "items"> {
  const plan = planFor(lineup);
  return {
    startsAt: slot.startsAt,
    attendees: slot.attendees,
    timezone: zones.timezone,
    ...tidyDetails(lineup),
    subscription: plan && { reference: plan.reference, token: plan.token },
    expectedTotalMinor: sumOf(parts.map(({ price }) => price?.totalMinor ?? 0)),
    consent: true,
    locale,
    utm: draft.value.utm,
  };
}

const bodyOf = (order: Order): Body<"POST /api/bookings"> => ({
  service: order.service.slug,
  ...itemsOf(order)[0],
  ...sharedOf(order),
});

export function repeatOf(order: Order): Repeating | undefined {
  const repeat = repeatFor(order);
  const skip = datesFor(order).flatMap(({ date, isSkipped }) => (isSkipped ? date : []));
  return repeat && { every: "week", interval: repeat.interval, count: repeat.count, skip };
}

const jsonOf = (order: Order): string =>
  JSON.stringify([sharedOf(order), itemsOf(order), order.isWaiting, repeatOf(order)]);

/** Whether a request went out and got no answer, and if so whether it was for this very booking. */
export function unansweredAttempt(order: Order): "same" | "different" | null {
  const { attempt } = draft.value;
  if (!attempt?.isUnanswered) return null;
  return attempt.body === jsonOf(order) ? "same" : "different";
}

const isHoldSpent = ({ code, reason }: Failure): boolean =>
  reason === "hold_used" || (code === "not_found" && reason !== "no_service");

function post(order: Order, idempotencyKey: string, hold: Body<"POST /api/bookings">["hold"]): Promise<Outcome> {
  if (order.isWaiting) return guardedApi("POST /api/waitlist", { body: bodyOf(order), idempotencyKey });
  return order.isVisit
    ? guardedApi("POST /api/visits", { body: { ...sharedOf(order), items: itemsOf(order), hold }, idempotencyKey })
    : guardedApi("POST /api/bookings", { body: { ...bodyOf(order), hold }, idempotencyKey });
}

/** The key is stored before the request leaves, so that no repeat of it can book again. */
export async function send(order: Order): Promise<Outcome> {
  const json = jsonOf(order);
  const grant = grantFor(order.service);
  const earlier = draft.value.attempt;
  const ownHold = grant && { reference: grant.reference, token: grant.token };
  // A repeat must be the very same request, even if a hold has come since.
  const attempt = earlier?.body === json ? earlier : { body: json, idempotencyKey: crypto.randomUUID(), hold: ownHold };
  updateDraft({ attempt: { ...attempt, isUnanswered: true } });

  const { hold, idempotencyKey } = attempt;
  const result = await post(order, idempotencyKey, hold);
  if (result.ok) return result;

  if (hold && isHoldSpent(result)) {
    updateDraft({ attempt: undefined, hold: undefined });
    return send(order);
  }
  if (result.code !== "slot_unavailable") {
    // Even a refusal keeps the key: a limiter's "no" says nothing about a try that went before it.
    updateDraft({ attempt: { ...attempt, isUnanswered: isInDoubt(result) } });
    return result;
  }
  updateDraft({ attempt: undefined });
  if (hold) return result;
  // What took the time may be the guest's own hold, whose answer was late or lost.
  await holdChoice(...order.lineup);
  return grantFor(order.service) ? send(order) : result;
}

export async function sendSeries(order: Order, repeat: Repeating): Promise<Outcome> {
  // The guest's own hold would stand in the way of the first date. Without a pick, no reload asks for it again.
  updateChoice(order.service, { pickId: undefined });
  await releaseHold();
  const json = jsonOf(order);
  const earlier = draft.value.attempt;
  const attempt = earlier?.body === json ? earlier : { body: json, idempotencyKey: crypto.randomUUID() };
  updateDraft({ attempt: { ...attempt, isUnanswered: true } });
  const body = { ...bodyOf(order), repeat };
  const result = await guardedApi("POST /api/series", { body, idempotencyKey: attempt.idempotencyKey });
  if (result.ok) return result;
  updateDraft({
    attempt: result.code === "slot_unavailable" ? undefined : { ...attempt, isUnanswered: isInDoubt(result) },
  });
  return result;
}

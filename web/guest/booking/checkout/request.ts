// The request that books the draft, sent so that no repeat of it books twice.

import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import type { Answer, Body, Result } from "../../../api/client.ts";
import { type Failure, isInDoubt } from "../../../api/result.ts";
import { locale } from "../../../language/locale.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { choiceFor, draft, updateChoice, updateDraft } from "../../draft/draft.ts";
import { guardedApi } from "../../fair-use/guarded-api.ts";
import { grantFor, holdChoice, releaseHold } from "../choose/hold.ts";
import { tidyDetails } from "./details.ts";
import { addOnsFor, answersFor, datesFor, ownZoneFor, planFor, priceFor, repeatFor } from "./order.ts";

function bodyOf(service: ServiceView, picked: PickedSlot): Body<"POST /api/bookings"> {
  const { endsAt, ...slot } = picked;
  const { details, utm } = draft.value;
  const plan = planFor(service);
  const order = {
    subscription: plan && { reference: plan.reference, token: plan.token },
    answers: answersFor(service),
    addOns: addOnsFor(service),
    expectedTotalMinor: priceFor(service, picked)?.totalMinor ?? 0,
  };
  return {
    service: service.slug,
    ...slot,
    timezone: ownZoneFor(service, picked),
    ...tidyDetails(service, details),
    ...order,
    consent: true,
    locale,
    utm,
  };
}

export function repeatOf(service: ServiceView, slot: PickedSlot): Body<"POST /api/series">["repeat"] | undefined {
  const repeat = repeatFor(service);
  const skip = datesFor(service, slot).flatMap(({ date, isSkipped }) => (isSkipped ? date : []));
  return repeat && { every: "week", interval: repeat.interval, count: repeat.count, skip };
}

const jsonOf = (service: ServiceView, slot: PickedSlot): string =>
  JSON.stringify([bodyOf(service, slot), Boolean(choiceFor(service).isWaiting), repeatOf(service, slot)]);

/** Whether a request went out and got no answer, and if so whether it was for this very booking. */
export function unansweredAttempt(service: ServiceView, slot: PickedSlot): "same" | "different" | null {
  const { attempt } = draft.value;
  if (!attempt?.isUnanswered) return null;
  return attempt.body === jsonOf(service, slot) ? "same" : "different";
}

const isHoldSpent = ({ code, reason }: Failure): boolean => reason === "hold_used" || code === "not_found";

/** The key is stored before the request leaves, so that no repeat of it can book again. */
export async function send(service: ServiceView, slot: PickedSlot): Promise<Result<Answer<"POST /api/bookings">>> {
  const json = jsonOf(service, slot);
  const grant = grantFor(service);
  const earlier = draft.value.attempt;
  const ownHold = grant && { reference: grant.reference, token: grant.token };
  // A repeat must be the very same request, even if a hold has come since.
  const attempt = earlier?.body === json ? earlier : { body: json, idempotencyKey: crypto.randomUUID(), hold: ownHold };
  updateDraft({ attempt: { ...attempt, isUnanswered: true } });

  const { hold, idempotencyKey } = attempt;
  const body = bodyOf(service, slot);
  const result = choiceFor(service).isWaiting
    ? await guardedApi("POST /api/waitlist", { body, idempotencyKey })
    : await guardedApi("POST /api/bookings", { body: { ...body, hold }, idempotencyKey });
  if (result.ok) return result;

  if (hold && isHoldSpent(result)) {
    updateDraft({ attempt: undefined, hold: undefined });
    return send(service, slot);
  }
  if (result.code !== "slot_unavailable") {
    // Even a refusal keeps the key: a limiter's "no" says nothing about a try that went before it.
    updateDraft({ attempt: { ...attempt, isUnanswered: isInDoubt(result) } });
    return result;
  }
  updateDraft({ attempt: undefined });
  if (hold) return result;
  // What took the time may be the guest's own hold, whose answer was late or lost.
  await holdChoice(service);
  return grantFor(service) ? send(service, slot) : result;
}

export async function sendSeries(
  service: ServiceView,
  slot: PickedSlot,
  repeat: Body<"POST /api/series">["repeat"],
): Promise<Result<Answer<"POST /api/series">>> {
  // The guest's own hold would stand in the way of the first date. Without a pick, no reload asks for it again.
  updateChoice(service, { pickId: undefined });
  await releaseHold();
  const json = jsonOf(service, slot);
  const earlier = draft.value.attempt;
  const attempt = earlier?.body === json ? earlier : { body: json, idempotencyKey: crypto.randomUUID() };
  updateDraft({ attempt: { ...attempt, isUnanswered: true } });
  const body = { ...bodyOf(service, slot), repeat };
  const result = await guardedApi("POST /api/series", { body, idempotencyKey: attempt.idempotencyKey });
  if (result.ok) return result;
  updateDraft({
    attempt: result.code === "slot_unavailable" ? undefined : { ...attempt, isUnanswered: isInDoubt(result) },
  });
  return result;
}

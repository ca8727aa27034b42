import { batch } from "@preact/signals";
import type { ServiceView } from "../../../domain/api/views.ts";
import { type Answer, api, type Body, type Result } from "../../api/client.ts";
import { type Failure, isInDoubt } from "../../api/result.ts";
import { checkout } from "../../strings/checkout.ts";
import { common } from "../../strings/common.ts";
import { locale } from "../../strings/locale.ts";
import { navigate } from "../../ui/router.tsx";
import type { PickedSlot } from "../../ui/slots/SlotPicker.tsx";
import { type Problem, problemsOf } from "../../ui/useSubmit.ts";
import { tidyDetails } from "./details.ts";
import { BLANK_DRAFT, choiceFor, draft, updateDraft } from "./draft.ts";
import { grantFor, holdChoice, loseTime, releaseHold } from "./hold.ts";
import { stepHref } from "./steps.ts";

function bodyOf(service: ServiceView, { endsAt, ...slot }: PickedSlot): Body<"POST /api/bookings"> {
  const { details, utm } = draft.value;
  return { service: service.slug, ...slot, ...tidyDetails(service, details), consent: true, locale, utm };
}

const jsonOf = (service: ServiceView, slot: PickedSlot): string =>
  JSON.stringify([bodyOf(service, slot), Boolean(choiceFor(service).isWaiting)]);

/** Whether a request went out and got no answer, and if so whether it was for this very booking. */
export function unansweredAttempt(service: ServiceView, slot: PickedSlot): "same" | "different" | null {
  const { attempt } = draft.value;
  if (!attempt?.isUnanswered) return null;
  return attempt.body === jsonOf(service, slot) ? "same" : "different";
}

/** The review has no fields to point at, so each problem names its own. */
function explain(failure: Failure): Problem[] {
  if (isInDoubt(failure)) return [{ message: failure.detail }, { message: checkout.inDoubt }];
  const labels: Record<string, string | undefined> = common.labels;
  return problemsOf(failure).map(({ field = "", message }) => {
    const label = labels[field];
    return { message: label ? checkout.fieldProblem(label, message) : message };
  });
}

const isHoldSpent = ({ code, reason }: Failure): boolean => reason === "hold_used" || code === "not_found";

/** The key is stored before the request leaves, so that no repeat of it can book again. */
async function send(service: ServiceView, slot: PickedSlot): Promise<Result<Answer<"POST /api/bookings">>> {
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
    ? await api("POST /api/waitlist", { body, idempotencyKey })
    : await api("POST /api/bookings", { body: { ...body, hold }, idempotencyKey });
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

/** Books the draft, or puts it in line. */
export async function submitBooking(service: ServiceView, slot: PickedSlot): Promise<Problem[]> {
  const result = await send(service, slot);
  if (result.ok) {
    batch(() => {
      updateDraft({ ...BLANK_DRAFT, attempt: undefined, booked: result.data });
      navigate(stepHref(service, "done"), { replace: true });
    });
    if (draft.value.hold?.grant?.reference === result.data.booking.reference) updateDraft({ hold: undefined });
    else void releaseHold();
  } else if (result.code === "slot_unavailable") loseTime(service, result);
  else return explain(result);
  scrollTo(0, 0);
  return [];
}

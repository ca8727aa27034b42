import { batch } from "@preact/signals";
import type { ServiceView } from "../../../domain/api/views.ts";
import { api, type Body } from "../../api/client.ts";
import { type Failure, isInDoubt } from "../../api/result.ts";
import { booking } from "../../strings/booking.ts";
import { common } from "../../strings/common.ts";
import { locale } from "../../strings/locale.ts";
import { navigate } from "../../ui/router.tsx";
import type { PickedSlot } from "../../ui/slots/SlotPicker.tsx";
import { type Problem, problemsOf } from "../../ui/useSubmit.ts";
import { tidyDetails } from "./details.ts";
import { BLANK_DRAFT, draft, updateChoice, updateDraft } from "./draft.ts";
import { stepHref } from "./steps.ts";

function bodyOf(service: ServiceView, { endsAt, ...slot }: PickedSlot): Body<"POST /api/bookings"> {
  return { service: service.slug, ...slot, ...tidyDetails(service, draft.value.details), consent: true, locale };
}

/** Whether a request went out and got no answer, and if so whether it was for this very booking. */
export function unansweredAttempt(service: ServiceView, slot: PickedSlot): "same" | "different" | null {
  const { attempt } = draft.value;
  if (!attempt?.isUnanswered) return null;
  return attempt.body === JSON.stringify(bodyOf(service, slot)) ? "same" : "different";
}

/** The review has no fields to point at, so each problem names its own. */
function explain(failure: Failure): Problem[] {
  if (isInDoubt(failure)) return [{ message: failure.detail }, { message: booking.inDoubt }];
  const labels: Record<string, string | undefined> = common.labels;
  return problemsOf(failure).map(({ field = "", message }) => {
    const label = labels[field];
    return { message: label ? booking.fieldProblem(label, message) : message };
  });
}

/** Books the draft. The key is stored before the request leaves, so that no repeat of it can book again. */
export async function submitBooking(service: ServiceView, slot: PickedSlot): Promise<Problem[]> {
  const body = bodyOf(service, slot);
  const json = JSON.stringify(body);
  const earlier = draft.value.attempt;
  const attempt = { body: json, idempotencyKey: earlier?.body === json ? earlier.idempotencyKey : crypto.randomUUID() };
  updateDraft({ attempt: { ...attempt, isUnanswered: true } });

  const result = await api("POST /api/bookings", { body, idempotencyKey: attempt.idempotencyKey });
  if (result.ok) {
    batch(() => {
      updateDraft({ ...BLANK_DRAFT, attempt: undefined, booked: result.data });
      navigate(stepHref(service, "done"), { replace: true });
    });
    scrollTo(0, 0);
    return [];
  }
  // Even a refusal keeps the key: a limiter's "no" says nothing about a try that went before it.
  updateDraft({ attempt: { ...attempt, isUnanswered: isInDoubt(result) } });
  if (result.code !== "slot_unavailable") return explain(result);
  updateChoice(service, { refusal: result.detail });
  scrollTo(0, 0);
  return [];
}

import { batch } from "@preact/signals";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import type { Answer } from "../../../api/client.ts";
import { type Failure, isInDoubt } from "../../../api/result.ts";
import { formatDateTime } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { navigate } from "../../../ui/router.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { type Problem, problemsOf } from "../../../ui/useSubmit.ts";
import { BLANK_DRAFT, draft, updateChoice, updateDraft } from "../../draft/draft.ts";
import { guestPlans } from "../../plans/strings.ts";
import { loseTime, releaseHold } from "../choose/hold.ts";
import { stepHref } from "../choose/steps.ts";
import { datesFor, repeatFor, zonesFor } from "./order.ts";
import { repeatOf, send, sendSeries } from "./request.ts";
import { checkout } from "./strings.ts";

/** The review has no fields to point at, so each problem names its own. */
function explain(failure: Failure): Problem[] {
  if (isInDoubt(failure)) return [{ message: failure.detail }, { message: checkout.inDoubt }];
  const labels: Record<string, string | undefined> = common.labels;
  return problemsOf(failure).map(({ field = "", message }) => {
    const label = labels[field];
    return { message: label ? checkout.fieldProblem(label, message) : message };
  });
}

type Booked = Answer<"POST /api/bookings">;

function finish(service: ServiceView, booked: Booked | undefined, series?: Booked[]): void {
  batch(() => {
    updateDraft({ ...BLANK_DRAFT, attempt: undefined, booked, series });
    navigate(stepHref(service, "done"), { replace: true });
  });
  if (draft.value.hold?.grant?.reference === booked?.booking.reference) updateDraft({ hold: undefined });
  else void releaseHold();
  scrollTo(0, 0);
}

/** Marks the dates that a refusal names, and words them in the guest's zone. */
function refuseDates(service: ServiceView, slot: PickedSlot, failure: Failure): Problem[] {
  const repeat = repeatFor(service);
  const refused = datesFor(service, slot).flatMap((each) => {
    const error = failure.errors.find(({ detail }) => detail.includes(each.date));
    return error ? [{ ...each, isTaken: error.meta.reason === "date_taken" }] : [];
  });
  if (!repeat || refused.length === 0) return explain(failure);
  updateChoice(service, { repeat: { ...repeat, refused: refused.map(({ date }) => date) } });
  const { taken, notOffered, nothingBooked } = checkout.repeat;
  const messages = refused.map(({ startsAtMs, isTaken }) =>
    (isTaken ? taken : notOffered)(formatDateTime(startsAtMs, zoneOf(zonesFor(service, slot)))),
  );
  return [...messages, nothingBooked].map((message) => ({ message }));
}

/** Books the draft, or puts it in line. */
export async function submitBooking(
  service: ServiceView,
  slot: PickedSlot,
  onStale: () => Promise<void>,
): Promise<Problem[]> {
  const repeat = repeatOf(service, slot);
  const result = await (repeat ? sendSeries(service, slot, repeat) : send(service, slot));
  if (result.ok) {
    if ("bookings" in result.data) finish(service, result.data.bookings[0], result.data.bookings);
    else finish(service, result.data);
    return [];
  }
  if (result.code === "slot_unavailable") {
    if (repeat) return refuseDates(service, slot, result);
    loseTime(service, result);
    scrollTo(0, 0);
    return [];
  }
  if (result.code === "quota_exhausted") return [...explain(result), { message: guestPlans.booking.wayOut }];
  // The page checks what the server does, so either means that the service has changed since it was loaded.
  if (result.code === "price_changed" || result.code === "invalid_input") await onStale();
  return explain(result);
}

import { batch } from "@preact/signals";
import { hasOwnLengths } from "../../../../domain/schedule/own-terms.ts";
import { type Failure, isInDoubt } from "../../../api/result.ts";
import { formatDateTime, formatTime } from "../../../language/format.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { navigate } from "../../../ui/router.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { type Problem, problemsOf } from "../../../ui/useSubmit.ts";
import { BLANK_DRAFT, draft, isRunning, updateChoice, updateDraft } from "../../draft/draft.ts";
import { rememberBooking } from "../../links/device-bookings.ts";
import { guestPlans } from "../../plans/strings.ts";
import { grantFor, loseTime, releaseHold } from "../choose/hold.ts";
import { stepHref } from "../choose/steps.ts";
import { DETAIL_LABELS } from "./details.ts";
import { loadAgain } from "./nearest.ts";
import { datesFor, hasOwnTerms, type Order, repeatFor } from "./order.ts";
import { type Booked, repeatOf, send, sendSeries } from "./request.ts";
import { checkout } from "./strings.ts";

/** A problem names its field, since a review has none to point at. */
function explain(failure: Failure, hasFields = false): Problem[] {
  if (isInDoubt(failure)) return [{ message: failure.detail }, { message: checkout.inDoubt }];
  const labels: Record<string, string | undefined> = DETAIL_LABELS;
  return problemsOf(failure).map(({ field = "", message }) => {
    const label = labels[field];
    const isShown = hasFields && ["name", "nameReading", "email", "phone"].includes(field);
    return { field: isShown ? field : undefined, message: label ? checkout.fieldProblem(label, message) : message };
  });
}

function finish({ service, isVisit }: Order, answer: Booked | { bookings: Booked[] }): void {
  const all = "bookings" in answer ? answer.bookings : undefined;
  const booked = "bookings" in answer ? answer.bookings[0] : answer;
  const [series, visit] = isVisit ? [undefined, all] : [all, undefined];
  if (booked) rememberBooking(booked);
  batch(() => {
    updateDraft({ ...BLANK_DRAFT, attempt: undefined, booked, series, visit });
    navigate(stepHref(service, "done"), { replace: true });
  });
  if (draft.value.hold?.grant?.reference === booked?.booking.reference) updateDraft({ hold: undefined });
  else void releaseHold();
  scrollTo(0, 0);
}

/** Where no hold keeps it, a time for anyone may now go to somebody with other terms. This is that time as it is now. */
async function asItIsNow(order: Order): Promise<PickedSlot | undefined> {
  const mayDiffer = order.lineup.some(hasOwnTerms) && !isRunning(grantFor(order.service)) && !repeatFor(order);
  return mayDiffer ? loadAgain(order) : undefined;
}

function pickAgain({ service }: Order, slot: PickedSlot | undefined): void {
  if (slot) updateChoice(service, { slot, pickId: crypto.randomUUID() });
}

/** The server asks again about another price, but not about another length. */
async function checkEnd(order: Order): Promise<Problem[]> {
  if (order.isWaiting || draft.value.attempt?.isUnanswered || !order.lineup.some(hasOwnLengths)) return [];
  const slot = await asItIsNow(order);
  if (!slot || slot.endsAt === order.endsAt) return [];
  pickAgain(order, slot);
  return [{ message: checkout.newEnd(formatTime(slot.endsAt, zoneOf(order.zones))) }];
}

/** Marks the dates that a refusal names, and words them in the guest's zone. */
function refuseDates(order: Order, failure: Failure): Problem[] {
  const repeat = repeatFor(order);
  const refused = datesFor(order).flatMap((each) => {
    const error = failure.errors.find(({ detail }) => detail.includes(each.date));
    return error ? [{ ...each, isTaken: error.meta.reason === "date_taken" }] : [];
  });
  if (!repeat || refused.length === 0) return explain(failure);
  updateChoice(order.service, { repeat: { ...repeat, refused: refused.map(({ date }) => date) } });
  const { taken, notOffered, nothingBooked } = checkout.repeat;
  const messages = refused.map(({ startsAtMs, isTaken }) =>
    (isTaken ? taken : notOffered)(formatDateTime(startsAtMs, zoneOf(order.zones))),
  );
  return [...messages, nothingBooked].map((message) => ({ message }));
}

/** Books the draft, or puts it in line. */
export async function submitOrder(order: Order, onStale: () => Promise<void>, hasFields: boolean): Promise<Problem[]> {
  const changes = await checkEnd(order);
  if (changes.length > 0) return changes;
  const repeat = repeatOf(order);
  const result = await (repeat ? sendSeries(order, repeat) : send(order));
  if (result.ok) {
    finish(order, result.data);
    return [];
  }
  if (result.code === "slot_unavailable") {
    if (repeat) return refuseDates(order, result);
    loseTime(order.service, result);
    scrollTo(0, 0);
    return [];
  }
  if (order.isVisit && result.reason === "no_service") return [{ message: checkout.partWithdrawn }];
  if (result.code === "quota_exhausted") return [...explain(result), { message: guestPlans.booking.wayOut }];
  // The page checks what the server does, so either means that the service has changed since it was loaded.
  if (result.code === "price_changed" || result.code === "invalid_input") await onStale();
  if (result.code === "price_changed") pickAgain(order, await asItIsNow(order));
  return explain(result, hasFields);
}

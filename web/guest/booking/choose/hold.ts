// Holds are made in the background: no step waits for one, and every step works without one.

import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { type Answer, api, type Result } from "../../../api/client.ts";
import { type Failure, isInDoubt, success } from "../../../api/result.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { choiceFor, draft, type Grant, type Hold, isRunning, updateChoice, updateDraft } from "../../draft/draft.ts";
import { guardedApi } from "../../fair-use/guarded-api.ts";
import { timedAmong } from "./parts.ts";

const FULL_REASONS = ["taken", "person_taken", "party_too_large"];

let lastTurn = Promise.resolve();

/** One at a time, so that a hold is released before the next is asked for, which it might block. */
function inTurn(work: () => Promise<void>): Promise<void> {
  lastTurn = lastTurn.then(work);
  return lastTurn;
}

export function loseTime(service: ServiceView, { detail, reason }: Failure): void {
  const { isWaiting, later } = choiceFor(service);
  const canWait = service.waitlist && !isWaiting && !later?.length && FULL_REASONS.includes(reason);
  updateChoice(service, { refusal: detail, canWait });
}

/** The hold on the time that is chosen now, even if it has lapsed. */
export function grantFor(service: ServiceView): Grant | undefined {
  const { hold } = draft.value;
  return hold?.pickId === choiceFor(service).pickId ? hold?.grant : undefined;
}

type Wishes = Pick<Hold, "wish" | "visitWish">;

/** Add-ons that take time go with the hold. A visit's later services have their usual lengths. */
function wishesOf(service: ServiceView, following: ServiceView[], slot: PickedSlot): Wishes {
  const { addOns, later } = choiceFor(service);
  const { startsAt, durationMinutes, attendees, staff } = slot;
  const first = { service: service.slug, staff, durationMinutes, addOns: timedAmong(service, addOns) };
  const items = following.map((next, index) => ({
    service: next.slug,
    staff: later?.[index]?.staff,
    addOns: timedAmong(next, choiceFor(next).addOns),
  }));
  const wish = { ...first, startsAt, attendees };
  return items.length === 0 ? { wish } : { wish, visitWish: { startsAt, attendees, items: [first, ...items] } };
}

const jsonOf = ({ wish, visitWish }: Wishes): string => JSON.stringify(visitWish ?? wish);

/** One answer for each part. */
async function post({ wish, visitWish, pickId: idempotencyKey }: Hold): Promise<Result<Answer<"POST /api/holds">[]>> {
  const result = await (visitWish
    ? guardedApi("POST /api/visits/holds", { body: visitWish, idempotencyKey })
    : guardedApi("POST /api/holds", { body: wish, idempotencyKey }));
  return result.ok ? success("bookings" in result.data ? result.data.bookings : [result.data]) : result;
}

/** Sends the draft's hold unless it has its answer. After a reload or a lost answer, its key finds the same hold. */
async function ask(): Promise<Failure | undefined> {
  const { hold } = draft.value;
  if (!hold || hold.isAnswered) return;
  const result = await post(hold);
  if (!result.ok) {
    updateDraft({ hold: { ...hold, isAnswered: !isInDoubt(result) } });
    return result;
  }
  const [first] = result.data;
  if (!first) return;
  const { reference, createdAt, expiresAt } = first.booking;
  const parts = result.data.map(({ booking: { startsAt, endsAt, staff } }) => ({ startsAt, endsAt, staff }));
  // Only the length is taken from the server, so it does not matter how far off the browser's clock is.
  const lapsesAtMs = hold.askedAtMs + Date.parse(expiresAt ?? createdAt) - Date.parse(createdAt);
  updateDraft({
    hold: { ...hold, isAnswered: true, grant: { reference, token: first.manageToken, lapsesAtMs, parts } },
  });
}

async function release(): Promise<void> {
  await ask();
  const { hold, attempt } = draft.value;
  // Releasing is cancelling, and must never hit a hold that a lost request or a copied tab has made a booking.
  if (hold?.grant && !(attempt?.isUnanswered && attempt.hold?.reference === hold.grant.reference)) {
    const target = { params: { reference: hold.grant.reference }, token: hold.grant.token };
    const read = await api("GET /api/bookings/manage/:reference", target);
    if (read.ok && read.data.booking.stage === "draft" && read.data.booking.status === "held") {
      await api("POST /api/bookings/manage/:reference/cancel", target);
    }
  }
  updateDraft({ hold: undefined });
}

export const releaseHold = (): Promise<void> => inTurn(release);

/** Makes the tab's one hold match the chosen time. Each pick is held once: a reload does not renew it. */
export const holdChoice = (service: ServiceView, ...following: ServiceView[]): Promise<void> =>
  inTurn(async () => {
    const { slot, pickId, isWaiting } = choiceFor(service);
    if (!slot || !pickId) return;
    if (isWaiting) return release();
    const wishes = wishesOf(service, following, slot);
    const isStillChosen = (): boolean => choiceFor(service).pickId === pickId;
    const { hold } = draft.value;

    if (hold?.pickId !== pickId) {
      const isSame = hold && jsonOf(hold) === jsonOf(wishes);
      if (isSame && isRunning(hold.grant)) return updateDraft({ hold: { ...hold, pickId } });
      await release();
      if (!isStillChosen()) return;
      updateDraft({ hold: { pickId, ...wishes, askedAtMs: Date.now() } });
    }
    const failure = await ask();
    // While a booking is under way, it may itself be what took the time.
    const isLost = failure?.code === "slot_unavailable" && !draft.value.attempt?.isUnanswered;
    if (isLost && isStillChosen()) loseTime(service, failure);
  });

// Holds are made in the background: no step waits for one, and every step works without one.

import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { api } from "../../../api/client.ts";
import { type Failure, isInDoubt } from "../../../api/result.ts";
import { choiceFor, draft, type Grant, isRunning, updateChoice, updateDraft } from "../../draft/draft.ts";
import { guardedApi } from "../../fair-use/guarded-api.ts";

const FULL_REASONS = ["taken", "person_taken", "party_too_large"];

let lastTurn = Promise.resolve();

/** One at a time, so that a hold is released before the next is asked for, which it might block. */
function inTurn(work: () => Promise<void>): Promise<void> {
  lastTurn = lastTurn.then(work);
  return lastTurn;
}

export function loseTime(service: ServiceView, { detail, reason }: Failure): void {
  const canWait = service.waitlist && !choiceFor(service).isWaiting && FULL_REASONS.includes(reason);
  updateChoice(service, { refusal: detail, canWait });
}

/** The hold on the time that is chosen now, even if it has lapsed. */
export function grantFor(service: ServiceView): Grant | undefined {
  const { hold } = draft.value;
  return hold?.pickId === choiceFor(service).pickId ? hold?.grant : undefined;
}

/** Sends the draft's hold unless it has its answer. After a reload or a lost answer, its key finds the same hold. */
async function ask(): Promise<Failure | undefined> {
  const { hold } = draft.value;
  if (!hold || hold.isAnswered) return;
  const result = await guardedApi("POST /api/holds", { body: hold.wish, idempotencyKey: hold.pickId });
  if (!result.ok) {
    updateDraft({ hold: { ...hold, isAnswered: !isInDoubt(result) } });
    return result;
  }
  const { reference, createdAt, expiresAt } = result.data.booking;
  // Only the length is taken from the server, so it does not matter how far off the browser's clock is.
  const lapsesAtMs = hold.askedAtMs + Date.parse(expiresAt ?? createdAt) - Date.parse(createdAt);
  updateDraft({
    hold: { ...hold, isAnswered: true, grant: { reference, token: result.data.manageToken, lapsesAtMs } },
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
export const holdChoice = (service: ServiceView): Promise<void> =>
  inTurn(async () => {
    const { slot, pickId, isWaiting } = choiceFor(service);
    if (!slot || !pickId) return;
    if (isWaiting) return release();
    const { endsAt, timezone, ...wanted } = slot;
    const wish = { service: service.slug, ...wanted };
    const isStillChosen = (): boolean => choiceFor(service).pickId === pickId;
    const { hold } = draft.value;

    if (hold?.pickId !== pickId) {
      const isSame = JSON.stringify(hold?.wish) === JSON.stringify(wish);
      if (hold && isSame && isRunning(hold.grant)) return updateDraft({ hold: { ...hold, pickId } });
      await release();
      if (!isStillChosen()) return;
      updateDraft({ hold: { pickId, wish, askedAtMs: Date.now() } });
    }
    const failure = await ask();
    // While a booking is under way, it may itself be what took the time.
    const isLost = failure?.code === "slot_unavailable" && !draft.value.attempt?.isUnanswered;
    if (isLost && isStillChosen()) loseTime(service, failure);
  });

// All that a kiosk's key can do.
import type { KioskView } from "../../domain/api/kiosk.ts";
import { isKioskOpen } from "../../domain/booking/check-in.ts";
import type { Booking } from "../../domain/booking/evolve.ts";
import { homeOf, readReference } from "../../domain/booking/reference.ts";
import { viewBooking } from "../../domain/booking/views.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/refusal.ts";
import { sendChange } from "../bookings/commands.ts";
import type { AnswerOf, Call, CallTo } from "../http/handler.ts";
import { clientKeyOf } from "../http/limits/client-key.ts";
import { checkFailures, countFailure } from "../http/limits/guesses.ts";
import { kioskByKey } from "./store.ts";

type Arrive = "POST /api/kiosk/check-in";

const NO_ARRIVAL = refuse("not_found", "no_arrival");

/** Wrong keys are counted apart from staff's, so that a revoked kiosk cannot lock out the desk beside it. */
export async function identifyKiosk({ env, request }: Call, key: string): Promise<KioskView | Refusal> {
  const client = `kiosk-key ${clientKeyOf(request)}`;
  return (
    checkFailures(env, client) ??
    (await kioskByKey(env.DB, key)) ??
    countFailure(env, client, refuse("unauthorized", "bad_kiosk_key"))
  );
}

/** Null for every "no" that would tell something about a booking, even that it exists. */
async function tryCheckIn(call: Call, typed: string): Promise<Booking | Refusal | null> {
  const reference = readReference(typed);
  const service = reference && call.catalog.servicesById.get(homeOf(reference).serviceId);
  if (!reference || !service) return null;
  const target = { service, access: { reference, token: null } };
  const outcome = await sendChange(call, target, { type: "check_in", actor: { type: "guest" } });
  if (isRefusal(outcome)) return ["not_found", "invalid_transition"].includes(outcome.refused) ? null : outcome;
  // The rule accepts a repeat at any time.
  return isKioskOpen(outcome, Date.now()) ? outcome : null;
}

export async function arriveAtKiosk(call: CallTo<Arrive>): Promise<AnswerOf<Arrive> | Refusal> {
  const kiosk = await identifyKiosk(call, call.body.key);
  if (isRefusal(kiosk)) return kiosk;
  const guesser = `kiosk ${kiosk.id}`;
  const booking =
    checkFailures(call.env, guesser) ??
    (await tryCheckIn(call, call.body.reference)) ??
    countFailure(call.env, guesser, NO_ARRIVAL);
  if (isRefusal(booking)) return booking;
  const { serviceName, serviceTimezone, startsAt } = viewBooking(call.catalog, booking);
  return { serviceName, serviceTimezone, startsAt };
}

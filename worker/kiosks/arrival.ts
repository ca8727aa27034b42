// All that a kiosk's key can do.

import { isKioskOpen } from "../../domain/booking/lifecycle/check-in.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { inOrder } from "../../domain/booking/visit/scope.ts";
import { homeOf, readReference } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { KioskView } from "../../domain/kiosks/routes.ts";
import { sendChange } from "../booking/commands.ts";
import type { AnswerOf, Call, CallTo } from "../platform/http/handler.ts";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { checkFailures, countFailure } from "../platform/http/limits/guesses.ts";
import { serviceDay } from "../platform/stubs.ts";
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

/** The booking, or the parts of its visit that it checked in. Null for every "no" that would tell something about a booking, even that it exists. */
async function tryCheckIn(call: Call, typed: string): Promise<Booking[] | Refusal | null> {
  const reference = readReference(typed);
  const service = reference && call.catalog.servicesById.get(homeOf(reference).serviceId);
  if (!reference || !service) return null;
  const target = { service, access: { reference, token: null } };
  const outcome = await sendChange(call, target, { type: "check_in", actor: { type: "guest" } });
  if (isRefusal(outcome)) return ["not_found", "invalid_transition"].includes(outcome.refused) ? null : outcome;
  const visit = outcome.visit ? await serviceDay(call.env, homeOf(reference)).visitOf(target.access) : [outcome];
  const parts = inOrder(isRefusal(visit) ? [outcome] : visit).filter(
    ({ checkedInAtMs }) => checkedInAtMs !== undefined,
  );
  // The rule accepts a repeat at any time.
  return parts.some((part) => isKioskOpen(part, Date.now())) ? parts : null;
}

export async function arriveAtKiosk(call: CallTo<Arrive>): Promise<AnswerOf<Arrive> | Refusal> {
  const kiosk = await identifyKiosk(call, call.body.key);
  if (isRefusal(kiosk)) return kiosk;
  const guesser = `kiosk ${kiosk.id}`;
  const parts =
    checkFailures(call.env, guesser) ??
    (await tryCheckIn(call, call.body.reference)) ??
    countFailure(call.env, guesser, NO_ARRIVAL);
  if (isRefusal(parts)) return parts;
  const views = parts.map((part) => viewBooking(call.catalog, part));
  const [first] = views;
  if (!first) return NO_ARRIVAL;
  const serviceName = views.map((view) => view.serviceName).join(" + ");
  return { serviceName, serviceTimezone: first.serviceTimezone, startsAt: first.startsAt };
}

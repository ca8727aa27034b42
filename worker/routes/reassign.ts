import { homeOf } from "../../domain/booking/reference.ts";
import { isRefusal, type Refusal } from "../../domain/refusal.ts";
import { shareOf } from "../../domain/schedule/claims.ts";
import { dayOf } from "../../domain/schedule/zones.ts";
import type { AnswerOf, CallTo } from "../http/handler.ts";
import { serviceDay } from "../objects/stubs.ts";
import { actorOf, changeBooking, readTrail } from "./ledger-calls.ts";

type Route = "POST /api/admin/bookings/:reference/reassign";

const GUESTS_AT_ONCE = 20;

/** A class has one teacher, so all its guests are handed over. Asking again finishes a handover that was cut short. */
export async function reassign(call: CallTo<Route>): Promise<AnswerOf<Route> | Refusal> {
  const command = { type: "reassign", actor: actorOf(call), staff: call.body.staff } as const;
  const answer = await changeBooking(call, command);
  if (isRefusal(answer)) return answer;
  const trail = await readTrail(call);
  if (isRefusal(trail)) return trail;

  const { service, booking } = trail;
  const { session } = shareOf(service.id, booking.place);
  if (session === null) return answer;
  const day = { serviceId: service.id, day: dayOf(service.timezone, booking.place.startsAtMs) };
  for (let after = ""; ; ) {
    const others = await serviceDay(call.env, day).claimants({
      after,
      limit: GUESTS_AT_ONCE,
      session,
      notWith: command.staff,
    });
    const outcomes = await Promise.all(
      others.map((reference) =>
        serviceDay(call.env, homeOf(reference)).execute({
          command: { ...command, session },
          access: { reference, token: null },
          catalogVersion: call.catalog.version,
        }),
      ),
    );
    const failure = outcomes.filter(isRefusal).find(({ refused }) => refused !== "invalid_transition");
    if (failure || others.length === 0) return failure ?? answer;
    after = others.at(-1) ?? "";
  }
}

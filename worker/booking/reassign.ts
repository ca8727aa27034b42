import type { Reassign } from "../../domain/booking/lifecycle/assign.ts";
import { type HomeId, homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { shareOf } from "../../domain/schedule/claims.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { AnswerOf, Call, CallTo } from "../platform/http/handler.ts";
import { serviceDay } from "../platform/stubs.ts";
import { changeBooking } from "./commands.ts";
import { readTrail } from "./target.ts";

type Route = "POST /api/admin/bookings/:reference/reassign";

const GUESTS_AT_ONCE = 20;
const MAX_PASSES = 10;

/** A claim can outlast its booking by a moment, or belong to an attempt that never becomes one. */
const isGone = ({ refused }: Refusal): boolean => refused === "invalid_transition" || refused === "not_found";

/** Goes once through the guests who have another teacher. Returns how many there were. */
async function handOver(call: Call, day: HomeId, command: Required<Reassign>): Promise<number | Refusal> {
  const query = { limit: GUESTS_AT_ONCE, session: command.session, notWith: command.staff };
  for (let after = "", count = 0; ; ) {
    const others = await serviceDay(call.env, day).claimants({ ...query, after });
    const outcomes = await Promise.all(
      others.map((reference) =>
        serviceDay(call.env, homeOf(reference)).execute({
          command,
          access: { reference, token: null },
          catalogVersion: call.catalog.version,
        }),
      ),
    );
    const failure = outcomes.filter(isRefusal).find((refusal) => !isGone(refusal));
    if (failure || others.length === 0) return failure ?? count;
    count += others.length;
    after = others.at(-1) ?? "";
  }
}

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
  // Newcomers can get the old teacher while any guest still has them, so only a pass that finds nobody ends it.
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const count = await handOver(call, day, { ...command, session });
    if (isRefusal(count)) return count;
    if (count === 0) return answer;
  }
  return refuse("unavailable", "try_again");
}

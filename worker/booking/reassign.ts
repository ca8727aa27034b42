// A class has one teacher, so giving one guest to another person hands all its guests over, and undoing that all back.

import type { Change } from "../../domain/booking/decide.ts";
import type { Reassign } from "../../domain/booking/lifecycle/assign.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { lastUndoable } from "../../domain/booking/undo/actions.ts";
import { type HomeId, homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { shareOf } from "../../domain/schedule/claims.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call, CallTo } from "../platform/http/handler.ts";
import { serviceDay } from "../platform/stubs.ts";
import { changeBooking, tellingIn } from "./commands.ts";
import { readTrail, type Trail } from "./target.ts";

type Changed = ReturnType<typeof changeBooking>;

/** Gives one guest of the class to its new teacher. */
type HandOver = (call: Call, reference: string, command: Required<Reassign>) => Promise<Booking | Refusal>;

const GUESTS_AT_ONCE = 20;
const MAX_PASSES = 10;

/** A claim can outlast its booking by a moment, or belong to an attempt that never becomes one. */
const isGone = ({ refused }: Refusal): boolean => refused === "invalid_transition" || refused === "not_found";

const send = (call: Call, reference: string, command: Change): Promise<Booking | Refusal> =>
  serviceDay(call.env, homeOf(reference)).execute({
    command: { ...tellingIn(call), ...command },
    access: { reference, token: null },
    catalogVersion: call.catalog.version,
  });

/** Whoever has joined or changed since the handover has nothing to undo, and is simply given to the first teacher. */
const handBack: HandOver = async (call, reference, command) => {
  const trail = await readTrail(call, reference);
  const action = isRefusal(trail) ? null : lastUndoable(trail.events, Date.now());
  const isHandover = action?.event.type === "assigned" && action.event.data.previous.staff === command.staff;
  const undone =
    isHandover && (await send(call, reference, { type: "undo", actor: command.actor, revision: action.to }));
  return undone && !isRefusal(undone) ? undone : send(call, reference, command);
};

/** Goes once through the guests who have another teacher. Returns how many there were. */
async function pass(
  call: Call,
  day: HomeId,
  command: Required<Reassign>,
  handOver: HandOver,
): Promise<number | Refusal> {
  const query = { limit: GUESTS_AT_ONCE, session: command.session, notWith: command.staff };
  for (let after = "", count = 0; ; ) {
    const others = await serviceDay(call.env, day).claimants({ ...query, after });
    const outcomes = await Promise.all(others.map((reference) => handOver(call, reference, command)));
    const failure = outcomes.filter(isRefusal).find((refusal) => !isGone(refusal));
    if (failure || others.length === 0) return failure ?? count;
    count += others.length;
    after = others.at(-1) ?? "";
  }
}

/** Gives the rest of a booking's class, if it is in one, to this person. */
async function handClassTo(
  call: Call,
  { service, booking }: Trail,
  staff: string,
  handOver: HandOver,
): Promise<Refusal | null> {
  const { session } = shareOf(service.id, booking.place);
  if (session === null) return null;
  const day = { serviceId: service.id, day: dayOf(service.timezone, booking.place.startsAtMs) };
  // Newcomers can get the old teacher while any guest still has them, so only a pass that finds nobody ends it.
  for (let passes = 0; passes < MAX_PASSES; passes++) {
    const count = await pass(call, day, { type: "reassign", actor: actorOf(call), staff, session }, handOver);
    if (isRefusal(count)) return count;
    if (count === 0) return null;
  }
  return refuse("unavailable", "try_again");
}

/** Asking again finishes a handover that was cut short. */
export async function reassign(call: CallTo<"POST /api/admin/bookings/:reference/reassign">): Changed {
  const { staff } = call.body;
  const answer = await changeBooking(call, { type: "reassign", actor: actorOf(call), staff });
  if (isRefusal(answer)) return answer;
  const trail = await readTrail(call);
  return isRefusal(trail) ? trail : ((await handClassTo(call, trail, staff, send)) ?? answer);
}

export async function undo(call: CallTo<"POST /api/admin/bookings/:reference/undo">): Changed {
  const { revision } = call.body;
  const answer = await changeBooking(call, { type: "undo", actor: actorOf(call), revision });
  if (isRefusal(answer) || answer.booking.staff === null) return answer;
  const trail = await readTrail(call);
  if (isRefusal(trail)) return trail;
  if (trail.events[revision - 1]?.type !== "assigned") return answer;
  return (await handClassTo(call, trail, answer.booking.staff, handBack)) ?? answer;
}

import type { Change } from "../../../domain/booking/decide.ts";
import type { participantEndpoints } from "../../../domain/booking/party/participant-routes.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import { NO_BOOKING } from "../../../domain/booking/state/decision.ts";
import { fold } from "../../../domain/booking/state/evolve.ts";
import { viewBooking } from "../../../domain/booking/views/booking.ts";
import { viewParticipantWhere } from "../../../domain/booking/views/where.ts";
import type { Actor } from "../../../domain/core/events.ts";
import { homeOf } from "../../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { hashOf, matchesHash, participantTokenOf } from "../../../domain/core/token.ts";
import { areLimitsOn } from "../../platform/allowances.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { AnswerOf, Call, CallTo, Handlers } from "../../platform/http/handler.ts";
import { serviceDay } from "../../platform/stubs.ts";
import { changeBooking, sendChange } from "../commands.ts";
import { type Target, targetOf } from "../target.ts";

type OwnView = AnswerOf<"GET /api/invitations/:reference/:id">;
type AboutOne = Call & { params: { id: string } };
type Changed = ReturnType<typeof changeBooking>;

function invite(call: Call & Pick<CallTo<"POST /api/admin/bookings/:reference/participants">, "body">): Changed {
  const { name, email, mayEdit, isOnline, expectedTotalMinor } = call.body;
  return changeBooking(call, {
    type: "invite_participant",
    actor: actorOf(call),
    name,
    email,
    mayEdit,
    isOnline,
    expectedTotalMinor,
    isLimited: areLimitsOn(call.env),
  });
}

function change(
  call: AboutOne & Pick<CallTo<"POST /api/admin/bookings/:reference/participants/:id">, "body">,
): Changed {
  const { name, mayEdit, isOnline } = call.body;
  return changeBooking(call, {
    type: "change_participant",
    actor: actorOf(call),
    participantId: call.params.id,
    name,
    mayEdit,
    isOnline,
  });
}

const remove = (call: AboutOne): Changed =>
  changeBooking(call, { type: "remove_participant", actor: actorOf(call), participantId: call.params.id });

/** A participant's token opens none of the booking's own routes. It is checked here, and the home trusts the route. */
function participantTarget(call: AboutOne): Target | Refusal {
  const target = targetOf(call);
  if (isRefusal(target)) return target;
  const { reference, token } = target.access;
  const expected = participantTokenOf(call.env.LINK_SECRET, reference, call.params.id);
  return matchesHash(token ?? "", hashOf(expected)) ? { ...target, access: { reference, token: null } } : NO_BOOKING;
}

function viewOwn(call: AboutOne, state: Booking | Refusal | null): OwnView | Refusal {
  if (state === null || isRefusal(state)) return state ?? NO_BOOKING;
  const view = viewBooking(call.catalog, state);
  const participant = view.participants.find(({ id }) => id === call.params.id);
  const own = state.participants?.find(({ id }) => id === call.params.id);
  if (!participant || !own) return NO_BOOKING;
  const { serviceName, status, startsAt, endsAt, timezone, serviceTimezone, staffName, mode } = view;
  const isAtVenue = view.isAtVenue && !participant.isOnline;
  return {
    booking: {
      serviceName,
      status,
      startsAt,
      endsAt,
      timezone,
      serviceTimezone,
      isAtVenue,
      staffName,
      mode,
      ...viewParticipantWhere(call.catalog, state, own),
    },
    offersOnline: call.catalog.services.get(state.service)?.modes.includes("online") ?? false,
    invitedBy: view.name,
    participant,
  };
}

async function act(
  call: AboutOne,
  commandOf: (own: { actor: Actor; participantId: string }) => Change,
): Promise<OwnView | Refusal> {
  const target = participantTarget(call);
  if (isRefusal(target)) return target;
  const { id } = call.params;
  return viewOwn(call, await sendChange(call, target, commandOf({ actor: { type: "guest", id }, participantId: id })));
}

export const participantHandlers: Handlers<typeof participantEndpoints> = {
  "POST /api/bookings/manage/:reference/participants": invite,
  "POST /api/bookings/manage/:reference/participants/:id": change,
  "POST /api/bookings/manage/:reference/participants/:id/remove": remove,
  "POST /api/admin/bookings/:reference/participants": invite,
  "POST /api/admin/bookings/:reference/participants/:id": change,
  "POST /api/admin/bookings/:reference/participants/:id/remove": remove,

  "GET /api/invitations/:reference/:id": async (call) => {
    const target = participantTarget(call);
    if (isRefusal(target)) return target;
    const reading = await serviceDay(call.env, homeOf(target.access.reference)).read(target.access);
    return viewOwn(call, isRefusal(reading) ? reading : fold(reading.events));
  },
  "POST /api/invitations/:reference/:id": (call) =>
    act(call, (own) => ({ type: "change_participant", ...own, name: call.body.name, isOnline: call.body.isOnline })),
  "POST /api/invitations/:reference/:id/accept": (call) =>
    act(call, (own) => ({ type: "accept_participation", ...own })),
  "POST /api/invitations/:reference/:id/decline": (call) =>
    act(call, (own) => ({ type: "decline_participation", ...own })),
};

import type { deskEndpoints } from "../../domain/booking/desk-routes.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { viewTrail } from "../../domain/booking/views/trail.ts";
import { participantsLinkOf } from "../../domain/booking/views/where.ts";
import { viewService } from "../../domain/catalog/views.ts";
import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { bookHandler, viewBooked } from "./arrivals.ts";
import { cancelBooking, changeBooking, sendChange } from "./commands.ts";
import { customerLinkOf } from "./customer-access.ts";
import { moveAtDesk } from "./move.ts";
import { readBookings } from "./read-bookings.ts";
import { reassign, undo } from "./reassign.ts";
import { readTrail, targetOf } from "./target.ts";

export const deskHandlers: Handlers<typeof deskEndpoints> = {
  "GET /api/admin/bookings": async ({ env, catalog, query }) => {
    const page = await readBookings(env.DB, catalog, query);
    if (isRefusal(page)) return page;
    return { bookings: page.bookings.map((booking) => viewBooking(catalog, booking)), nextCursor: page.nextCursor };
  },

  "GET /api/admin/bookings/:reference": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const { events, states, notifications } = viewTrail(call.catalog, trail.events);
    const booking = states[(call.query.at ?? states.length) - 1];
    if (!booking) return refuse("invalid_input", "no_such_event", { values: { limit: states.length }, field: "at" });
    return {
      booking,
      events,
      states,
      notifications,
      service: viewService(call.catalog, trail.service),
      waitlistPosition: trail.waitlistPosition,
      participantsMeetingUrl: participantsLinkOf(call.catalog, trail.booking),
      customer: await customerLinkOf(call.env, trail.events),
    };
  },

  "POST /api/admin/bookings/:reference/confirm": (call) =>
    changeBooking(call, { type: "confirm", actor: actorOf(call) }, call.body.scope),
  "POST /api/admin/bookings/:reference/reject": (call) =>
    changeBooking(call, { type: "reject", actor: actorOf(call), reason: call.body.reason }, call.body.scope),
  "POST /api/admin/bookings/:reference/cancel": cancelBooking,
  "POST /api/admin/bookings/:reference/reschedule": moveAtDesk,
  "POST /api/admin/bookings/:reference/reassign": reassign,
  "POST /api/admin/bookings": bookHandler,

  "POST /api/admin/bookings/:reference/details": (call) => {
    const {
      name,
      email = null,
      phone = null,
      note = null,
      mode = null,
      attendees,
      keepLink,
      isHandover,
      scope,
    } = call.body;
    const reading = call.body.clearsNameReading ? null : call.body.nameReading;
    const contact = { name, email, phone, note, ...(reading !== undefined && { reading }) };
    return changeBooking(
      call,
      { type: "edit", actor: actorOf(call), contact, mode, attendees, keepLink, isHandover },
      scope,
    );
  },

  "POST /api/admin/bookings/:reference/link": async (call) => {
    const target = targetOf(call);
    if (isRefusal(target)) return target;
    const command = { type: call.body.replace ? "replace_link" : "resend_link", actor: actorOf(call) } as const;
    const booking = await sendChange(call, target, command, "all");
    return isRefusal(booking) ? booking : viewBooked(call, booking);
  },

  "POST /api/admin/bookings/:reference/notes": (call) =>
    changeBooking(call, { type: "note", actor: actorOf(call), text: call.body.text }),
  "POST /api/admin/bookings/:reference/check-in": (call) =>
    changeBooking(call, { type: "check_in", actor: actorOf(call) }),
  "POST /api/admin/bookings/:reference/undo-check-in": (call) =>
    changeBooking(call, { type: "undo_check_in", actor: actorOf(call) }),
  "POST /api/admin/bookings/:reference/no-show": (call) =>
    changeBooking(call, { type: "no_show", actor: actorOf(call) }, call.body.scope),
  "POST /api/admin/bookings/:reference/reinstate": (call) =>
    changeBooking(call, { type: "reinstate", actor: actorOf(call) }, call.body.scope),
  "POST /api/admin/bookings/:reference/undo": undo,
};

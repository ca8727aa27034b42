import type { guestEndpoints } from "../../domain/booking/guest-routes.ts";
import { changeDeadlineMs, checkCancel, checkChange } from "../../domain/booking/lifecycle/change.ts";
import { seenFromVisit } from "../../domain/booking/pricing/excuses.ts";
import { awaitsVerification, isLive } from "../../domain/booking/state/vocabulary.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { viewTerms } from "../../domain/booking/views/cancellation.ts";
import { viewGuestHistory } from "../../domain/booking/views/trail.ts";
import { viewService } from "../../domain/catalog/views.ts";
import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { appointmentOf } from "../../domain/schedule/placement.ts";
import { canMail } from "../platform/can-mail.ts";
import { catalogDuring } from "../platform/catalog/closures.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { bookHandler } from "./arrivals.ts";
import { cancelBooking, changeBooking } from "./commands.ts";
import { moveAsGuest } from "./move.ts";
import { readLinked } from "./series/series.ts";
import { readTrail } from "./target.ts";
import { hasProof } from "./verification.ts";

export const guestHandlers: Handlers<typeof guestEndpoints> = {
  "POST /api/bookings": bookHandler,

  "GET /api/bookings/manage/:reference": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const { booking, events, service } = trail;
    const catalog = await catalogDuring(call.env.DB, call.catalog, appointmentOf(booking.place));
    const parts = booking.visit && isLive(booking.status) ? await readLinked(call, booking) : [];
    const facts = { catalog: seenFromVisit(catalog, parts), service, nowMs: Date.now() };
    return {
      booking: viewBooking(call.catalog, booking),
      events: viewGuestHistory(events),
      service: viewService(call.catalog, service),
      waitlistPosition: trail.waitlistPosition,
      canChange: checkChange(booking, actorOf(call), facts) === null,
      canCancel: checkCancel(booking, actorOf(call), facts) === null,
      requestedStaff: booking.preferredStaff,
      terms: viewTerms(booking, facts),
      canMail: canMail(call.env),
      canVerify: awaitsVerification(booking) && (await call.isSignedInAt(booking.contact?.email ?? null)),
      changeDeadline: isoOf(changeDeadlineMs(booking, facts)),
    };
  },

  "POST /api/bookings/manage/:reference/reschedule": moveAsGuest,
  "POST /api/bookings/manage/:reference/cancel": cancelBooking,

  "POST /api/bookings/manage/:reference/verify": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    if (!(await hasProof(call, trail))) return refuse("invalid_input", "no_proof", { field: "proof" });
    return changeBooking(call, { type: "verify", actor: actorOf(call) }, "all");
  },

  "POST /api/bookings/manage/:reference/decline": (call) =>
    changeBooking(call, { type: "reject", actor: actorOf(call), reason: call.body.reason }),
};

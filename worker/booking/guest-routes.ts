import type { guestEndpoints } from "../../domain/api/guests.ts";
import { changeDeadlineMs, checkChange } from "../../domain/booking/change.ts";
import { viewGuestHistory } from "../../domain/booking/trail-views.ts";
import { viewBooking } from "../../domain/booking/views.ts";
import { viewService } from "../../domain/catalog/views.ts";
import { isRefusal } from "../../domain/refusal.ts";
import { isoOf } from "../../domain/schedule/days.ts";
import { bookHandler } from "../bookings/arrivals.ts";
import { cancelBooking, moveBooking } from "../bookings/commands.ts";
import { readTrail } from "../bookings/target.ts";
import { actorOf } from "../http/caller.ts";
import type { Handlers } from "../http/handler.ts";

export const guestHandlers: Handlers<typeof guestEndpoints> = {
  "POST /api/bookings": bookHandler,

  // Getting this far shows that the settings are usable and the catalog was read.
  "GET /api/health": () => ({ ok: true }),

  "GET /api/services": ({ catalog }) => ({
    services: [...catalog.services.values()]
      .filter(({ active }) => active)
      .map((service) => viewService(catalog, service)),
  }),

  "GET /api/bookings/manage/:reference": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const { booking, events, service } = trail;
    return {
      booking: viewBooking(call.catalog, booking),
      events: viewGuestHistory(events),
      service: viewService(call.catalog, service),
      waitlistPosition: trail.waitlistPosition,
      canChange: checkChange(booking, actorOf(call), { service, nowMs: Date.now() }) === null,
      changeDeadline: isoOf(changeDeadlineMs(booking, service)),
    };
  },

  "POST /api/bookings/manage/:reference/reschedule": moveBooking,
  "POST /api/bookings/manage/:reference/cancel": cancelBooking,
};

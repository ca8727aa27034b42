import { viewBooking } from "../../../domain/booking/views/booking.ts";
import type { visitEndpoints } from "../../../domain/booking/visit/routes.ts";
import { viewVisitAccount } from "../../../domain/booking/visit/view.ts";
import { isRefusal } from "../../../domain/core/refusal.ts";
import type { Handlers } from "../../platform/http/handler.ts";
import { viewBooked } from "../arrivals.ts";
import { readVisit } from "../target.ts";
import { bookVisit, holdVisit } from "./book.ts";

export const visitHandlers: Handlers<typeof visitEndpoints> = {
  "POST /api/visits": bookVisit,
  "POST /api/visits/holds": holdVisit,
  "POST /api/admin/visits": bookVisit,

  "GET /api/bookings/manage/:reference/visit": async (call) => {
    const parts = await readVisit(call);
    if (isRefusal(parts)) return parts;
    return { bookings: parts.map((part) => viewBooked(call, part)), account: viewVisitAccount(call.catalog, parts) };
  },
  "GET /api/admin/bookings/:reference/visit": async (call) => {
    const parts = await readVisit(call);
    if (isRefusal(parts)) return parts;
    const { catalog } = call;
    return { bookings: parts.map((part) => viewBooking(catalog, part)), account: viewVisitAccount(catalog, parts) };
  },
};

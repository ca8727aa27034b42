import { ownDates } from "../../../domain/booking/series/own-dates.ts";
import type { seriesEndpoints } from "../../../domain/booking/series/routes.ts";
import { viewBooking } from "../../../domain/booking/views/booking.ts";
import { isRefusal } from "../../../domain/core/refusal.ts";
import type { Handlers } from "../../platform/http/handler.ts";
import { viewBooked } from "../arrivals.ts";
import { bookSeries, readSeries } from "./series.ts";

export const seriesHandlers: Handlers<typeof seriesEndpoints> = {
  "POST /api/series": bookSeries,
  "POST /api/admin/bookings/series": bookSeries,

  "GET /api/bookings/manage/:reference/series": async (call) => {
    const found = await readSeries(call);
    return isRefusal(found)
      ? found
      : { bookings: ownDates(found.booking, found.series).map((booking) => viewBooked(call, booking)) };
  },
  "GET /api/admin/bookings/:reference/series": async (call) => {
    const found = await readSeries(call);
    return isRefusal(found) ? found : { bookings: found.series.map((booking) => viewBooking(call.catalog, booking)) };
  },
};

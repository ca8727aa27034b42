import { z } from "zod";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { blackoutView, newBlackout, savedService, serviceView } from "./schemas.ts";
import { serviceSettings } from "./service.ts";
import { upkeepEndpoints } from "./upkeep-routes.ts";

/** A saved service names the bookings that it leaves in conflict. Those are a floor above, so their schema is handed in. */
export const catalogEndpointsWith = <Booking extends z.ZodType>(bookingView: Booking) =>
  ({
    "GET /api/admin/availability-summary": {
      summary: "List every service with its rules and blackouts",
      access: "staff",
      /** False may leave out the blackouts that ended over 35 days ago, and so costs the same in any year. */
      query: z.object({ oldBlackouts: field.flagParameter.optional() }),
      response: z.object({
        /** Each with the blackouts that close it, those that close everything included. */
        services: z.array(savedService.extend({ blackouts: z.array(blackoutView) })),
        blackouts: z.array(blackoutView),
      }),
    },
    "PUT /api/admin/services/:slug": {
      summary: "Create or replace a service",
      access: "manager",
      params: z.object({ slug: field.slug }),
      body: serviceSettings.extend(field.basedOn),
      response: z.object({
        service: savedService,
        /** Future bookings that could not get a person or room that the service needs. */
        conflicts: z.array(bookingView),
        /** False where there were too many for one request; the rest follow by themselves. */
        isReviewComplete: z.boolean(),
      }),
    },
    ...upkeepEndpoints,
    "POST /api/admin/blackouts": {
      summary: "Close a service, a resource or everything for a time",
      access: "manager",
      body: newBlackout,
      status: 201,
      response: z.object({ blackout: blackoutView }),
    },
    "DELETE /api/admin/blackouts/:id": { summary: "Lift a blackout", access: "manager", response: z.object({}) },
    "GET /api/services": {
      summary: "List the active services",
      access: "guest",
      /** Without it, the business's words are as they were written. */
      query: z.object({ locale: field.locale.optional() }),
      response: z.object({ services: z.array(serviceView) }),
    },
  }) as const satisfies EndpointTable;

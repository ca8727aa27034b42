import { z } from "zod";
import { MAX_SERVICE_ID } from "../core/reference.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { businessSettings } from "./business.ts";
import { weeklyHours } from "./resource.ts";
import { savedService } from "./schemas.ts";

const savedBusiness = z.object({
  kind: businessSettings.shape.kind,
  timezone: z.string().nullable(),
  currency: z.string().nullable(),
  hours: z.array(weeklyHours).nullable(),
  version: z.int(),
});

export type SavedBusiness = z.output<typeof savedBusiness>;

export const upkeepEndpoints = {
  "GET /api/admin/catalog/business": {
    summary: "Read the business's kind, zone, currency and hours",
    access: "staff",
    response: z.object({ business: savedBusiness }),
  },
  "PUT /api/admin/catalog/business": {
    summary: "Replace the business's kind, zone, currency and hours",
    access: "manager",
    body: businessSettings.extend({
      /** Also gives the new hours to the services and resources that have the present ones. */
      appliesHours: z.boolean().default(false),
      ...field.basedOn,
    }),
    response: z.object({ business: savedBusiness }),
  },
  "PUT /api/admin/catalog/order": {
    summary: "Put these services first, in this order",
    access: "manager",
    body: z.object({ services: field.distinct(field.slug, MAX_SERVICE_ID) }),
    response: z.object({ services: z.array(z.string()) }),
  },
  "POST /api/admin/catalog/services/:slug/archive": {
    summary: "Stop offering a service, and keep its bookings",
    access: "manager",
    response: z.object({ service: savedService }),
  },
  "POST /api/admin/catalog/services/:slug/unarchive": {
    summary: "Bring an archived service back as it was",
    access: "manager",
    response: z.object({ service: savedService }),
  },
} as const satisfies EndpointTable;

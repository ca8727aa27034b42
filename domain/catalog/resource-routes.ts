import { z } from "zod";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { resourceChange, resourceSettings } from "./resource.ts";

const savedResource = resourceSettings.extend({ slug: z.string(), version: z.int() });
export type SavedResource = z.output<typeof savedResource>;

export const resourceEndpoints = {
  "GET /api/admin/resources": {
    summary: "List the people, rooms and equipment",
    access: "staff",
    response: z.object({ resources: z.array(savedResource) }),
  },
  "PUT /api/admin/resources/:slug": {
    summary: "Create or replace a person, room or piece of equipment",
    access: "manager",
    params: z.object({ slug: field.slug }),
    body: resourceChange.extend(field.basedOn),
    response: z.object({ resource: savedResource }),
  },
  "DELETE /api/admin/resources/:slug": {
    summary: "Remove a resource that no service uses, with its time off and its feeds",
    access: "manager",
    response: z.object({}),
  },
} as const satisfies EndpointTable;

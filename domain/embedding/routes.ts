import { z } from "zod";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { ORIGIN_LIMITS, readOrigin } from "./origin.ts";

const origin = field
  .line(ORIGIN_LIMITS.length)
  .refine((typed) => readOrigin(typed) !== null, field.because("bad_origin"))
  .overwrite((typed) => readOrigin(typed) ?? typed);

const embeddingView = z.object({ embedding: z.object({ origins: z.array(z.string()), version: z.int() }) });

export const embeddingEndpoints = {
  "GET /api/admin/embedding": {
    summary: "List the sites that may embed the booking pages",
    access: "staff",
    response: embeddingView,
  },
  "PUT /api/admin/embedding": {
    summary: "Replace the sites that may embed the booking pages",
    access: "manager",
    body: z.object({ origins: z.array(origin).max(ORIGIN_LIMITS.count), ...field.basedOn }),
    response: embeddingView,
  },
} as const satisfies EndpointTable;

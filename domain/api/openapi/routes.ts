import { z } from "zod";
import type { OpenApiDocument } from "../openapi/format.ts";
import type { EndpointTable } from "./endpoint.ts";

export const referenceEndpoints = {
  "GET /api/openapi.json": {
    summary: "Describe every route in OpenAPI 3.1",
    access: "guest",
    response: z.custom<OpenApiDocument>().meta({ type: "object" }),
  },
} as const satisfies EndpointTable;

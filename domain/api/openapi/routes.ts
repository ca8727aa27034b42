import { z } from "zod";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import type { OpenApiDocument } from "./format.ts";

export const openApiEndpoints = {
  "GET /api/openapi.json": {
    summary: "Describe every route in OpenAPI 3.1",
    access: "guest",
    response: z.custom<OpenApiDocument>().meta({ type: "object" }),
  },
} as const satisfies EndpointTable;

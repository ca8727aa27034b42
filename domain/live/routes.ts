import { z } from "zod";
import type { EndpointTable } from "../core/routes/endpoint.ts";

/** All that a socket is told. What changed is read from the ordinary routes. */
const change = z.object({
  /** Null on the staff's socket, which speaks of every service at once. */
  service: z.string().nullable(),
  /** In the service's zone; null where any date may have changed. */
  dates: z.array(z.string()).nullable(),
  /** Wait a random part of this before asking, so that a crowd does not ask at once. */
  spreadMs: z.int(),
});
export type LiveChange = z.output<typeof change>;

export const liveEndpoints = {
  "GET /api/services/:slug/live": {
    summary: "Open a WebSocket that tells when a service's free times may have changed",
    access: "guest",
    response: change,
  },
  "GET /api/admin/live": {
    summary: "Open a WebSocket that tells when any booking or the catalog has changed",
    access: "staff",
    response: change,
  },
} as const satisfies EndpointTable;

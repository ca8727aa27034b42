import type { EndpointTable } from "../core/routes/endpoint.ts";

export const disruptionEndpoints = {} as const satisfies EndpointTable;

import type { EndpointTable } from "../core/routes/endpoint.ts";

export const fitEndpoints = {} as const satisfies EndpointTable;

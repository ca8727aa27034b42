import type { EndpointTable } from "../core/routes/endpoint.ts";

export const takingEndpoints = {} as const satisfies EndpointTable;

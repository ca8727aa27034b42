import type { EndpointTable } from "../core/routes/endpoint.ts";

export const firstRunEndpoints = {} as const satisfies EndpointTable;

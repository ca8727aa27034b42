import type { EndpointTable } from "../core/routes/endpoint.ts";

export const frontPageEndpoints = {} as const satisfies EndpointTable;

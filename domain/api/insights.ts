import type { EndpointTable } from "./endpoint.ts";

export const insightEndpoints = {} as const satisfies EndpointTable;

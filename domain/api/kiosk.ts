import type { EndpointTable } from "./endpoint.ts";

export const kioskEndpoints = {} as const satisfies EndpointTable;

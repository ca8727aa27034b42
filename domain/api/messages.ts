import type { EndpointTable } from "./endpoint.ts";

export const messageEndpoints = {} as const satisfies EndpointTable;

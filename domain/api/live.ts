import type { EndpointTable } from "./endpoint.ts";

export const liveEndpoints = {} as const satisfies EndpointTable;

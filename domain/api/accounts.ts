import type { EndpointTable } from "./endpoint.ts";

export const accountEndpoints = {} as const satisfies EndpointTable;

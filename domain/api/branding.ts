import type { EndpointTable } from "./endpoint.ts";

export const brandingEndpoints = {} as const satisfies EndpointTable;

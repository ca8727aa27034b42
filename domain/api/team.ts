import type { EndpointTable } from "./endpoint.ts";

export const teamEndpoints = {} as const satisfies EndpointTable;

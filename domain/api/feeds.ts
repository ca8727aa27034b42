import type { EndpointTable } from "./endpoint.ts";

export const feedEndpoints = {} as const satisfies EndpointTable;

import type { EndpointTable } from "./endpoint.ts";

export const referenceEndpoints = {} as const satisfies EndpointTable;

import type { EndpointTable } from "./endpoint.ts";

export const sheetEndpoints = {} as const satisfies EndpointTable;

import type { EndpointTable } from "./endpoint.ts";

export const calendarEndpoints = {} as const satisfies EndpointTable;

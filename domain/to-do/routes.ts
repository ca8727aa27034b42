import type { EndpointTable } from "../core/routes/endpoint.ts";

export const toDoEndpoints = {} as const satisfies EndpointTable;

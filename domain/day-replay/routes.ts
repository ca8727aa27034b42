import type { EndpointTable } from "../core/routes/endpoint.ts";

export const dayReplayEndpoints = {} as const satisfies EndpointTable;

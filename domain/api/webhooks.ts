import type { EndpointTable } from "./endpoint.ts";

export const webhookEndpoints = {} as const satisfies EndpointTable;

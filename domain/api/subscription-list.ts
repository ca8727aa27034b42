import type { EndpointTable } from "./endpoint.ts";

export const subscriptionListEndpoints = {} as const satisfies EndpointTable;

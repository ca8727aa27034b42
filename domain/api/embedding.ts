import type { EndpointTable } from "./endpoint.ts";

export const embeddingEndpoints = {} as const satisfies EndpointTable;

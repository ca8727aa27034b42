import { endpoints } from "../../domain/api/endpoints.ts";
import { describeApi } from "../../domain/api/openapi/document.ts";
import type { OpenApiDocument } from "../../domain/api/openapi/format.ts";
import type { openApiEndpoints } from "../../domain/api/openapi/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

/** Built at the first request for it, so that no isolate starts slower for its sake. */
let described: OpenApiDocument | undefined;

export const openApiHandlers: Handlers<typeof openApiEndpoints> = {
  "GET /api/openapi.json": () => {
    described ??= describeApi(endpoints);
    return described;
  },
};

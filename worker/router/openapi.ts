import { endpoints } from "../../domain/api/endpoints.ts";
import type { referenceEndpoints } from "../../domain/api/reference.ts";
import { describeApi } from "../../domain/openapi/document.ts";
import type { OpenApiDocument } from "../../domain/openapi/format.ts";
import type { Handlers } from "../http/handler.ts";

/** Built at the first request for it, so that no isolate starts slower for its sake. */
let described: OpenApiDocument | undefined;

export const referenceHandlers: Handlers<typeof referenceEndpoints> = {
  "GET /api/openapi.json": () => {
    described ??= describeApi(endpoints);
    return described;
  },
};

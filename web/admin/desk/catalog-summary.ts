import { type Answer, api, type Result } from "../../api/client.ts";

/** The services with their rules and closures. Those of long ago come only when asked for, since they pile up. */
export const loadCatalogSummary = (
  signal?: AbortSignal,
  { oldBlackouts = false } = {},
): Promise<Result<Answer<"GET /api/admin/availability-summary">>> =>
  api("GET /api/admin/availability-summary", { query: { oldBlackouts }, signal });

import { type Answer, api } from "../../../api/client.ts";
import { type Load, useLoad } from "../../../ui/useLoad.ts";

export const usePlans = (): Load<Answer<"GET /api/admin/plans">> =>
  useLoad((signal) => api("GET /api/admin/plans", { signal }), []);

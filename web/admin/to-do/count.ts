import { api } from "../../api/client.ts";
import { useLiveLoad } from "../desk/live.ts";

/** How many things need a person; undefined until that is known. */
export const useToDoCount = (): number | undefined =>
  useLiveLoad((signal) => api("GET /api/admin/to-do/count", { signal }), []).data?.count;

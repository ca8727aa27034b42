import { signal } from "@preact/signals";
import { api } from "../../api/client.ts";
import { useLiveLoad } from "../desk/live.ts";

const looks = signal(0);

/** How many changes others have made since the member last looked. It stops at 100. */
export const useUnseenCount = (): number | undefined =>
  useLiveLoad((signal) => api("GET /api/admin/day/news/unseen", { signal }), [looks.value]).data?.count;

/** If this is lost, the same changes are new once more. */
export async function markSeen(upTo: string): Promise<void> {
  const result = await api("POST /api/admin/day/news/seen", { body: { upTo } });
  if (result.ok) looks.value += 1;
}

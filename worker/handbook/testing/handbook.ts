import { env } from "cloudflare:workers";
import { call } from "../../testing/client.ts";
import { clearingHandbook } from "../sync.ts";

export const emptyHandbook = () =>
  env.DB.batch([...clearingHandbook(env.DB), env.DB.prepare("DELETE FROM manual_sources")]);

export function upload(files) {
  const raw = new FormData();
  for (const { path, bytes } of files) raw.append(path, new Blob([bytes]), "manual");
  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  return call("PUT", "/api/admin/manual-sources", { raw, headers });
}

export const slugsOf = (cards) => cards.map(({ slug }) => slug);

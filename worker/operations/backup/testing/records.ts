import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { asStaff, bodyOf, call } from "../../../testing/client.ts";

export async function backUp() {
  const records = [];
  for (let cursor = ""; cursor !== null; ) {
    const page = bodyOf(await asStaff("POST", "/backup", cursor ? { cursor } : {}));
    records.push(...page.records);
    cursor = page.nextCursor;
  }
  return records;
}

export async function restore(id, records) {
  const raw = records.map((record) => JSON.stringify(record)).join("\n");
  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  bodyOf(await call("POST", `/api/admin/restore/records?id=${id}`, { raw, headers }));
}

/** Backs the instance up, empties it, and restores it. */
export async function restoreAfresh() {
  const [header, ...records] = await backUp();
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  bodyOf(await asStaff("POST", "/restore/begin", header));
  await restore(header.id, records);
  bodyOf(await asStaff("POST", "/restore/finish", { id: header.id }));
}

import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { backUp, restore } from "../../operations/backup/testing/records.ts";
import { asStaff, bodyOf } from "../../testing/client.ts";

/** Backs everything up, empties the store, and restores it. */
export async function throughBackup() {
  const [header, ...records] = await backUp();
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  bodyOf(await asStaff("POST", "/restore/begin", header));
  await restore(header.id, records);
  bodyOf(await asStaff("POST", "/restore/finish", { id: header.id }));
}

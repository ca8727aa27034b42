import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readManifest } from "../build/manifest.ts";
import { DIST } from "../paths.ts";
import { checkHealth } from "../server/instance.ts";
import { migrate } from "../server/migrate.ts";
import { launch } from "../server/runtime.ts";
import type { Variables } from "../server/settings.ts";

/** Starts the build in dist/ on an empty store, so that the Worker itself names a setting that it cannot use. */
export async function tryLocally(variables: Variables): Promise<void> {
  const storeDir = mkdtempSync(join(tmpdir(), "booking-spell-"));
  try {
    await migrate(storeDir, readManifest(DIST), console.log);
    const runtime = await launch({ buildDir: DIST, storeDir, port: 0, variables, log: console.log });
    await checkHealth(runtime);
    await runtime.stop();
  } finally {
    rmSync(storeDir, { recursive: true, force: true });
  }
}

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ApiCaller, apiCaller } from "../../scripts/api-caller.ts";
import { type Instance, startInstance } from "../../scripts/server/instance.ts";
import type { Variables } from "../../scripts/server/settings.ts";

export interface App extends Instance {
  /** Calls a route, as in `api("PUT /api/admin/services/:slug", { params, body })`, and throws unless it succeeds. */
  api: ApiCaller;
  /** What the Worker has logged. */
  logged: string[];
}

export interface AppOptions {
  sampleData?: boolean;
  variables?: Variables;
}

/** The product as `npm start` runs it, on a free port and a folder that `stop` removes. It ignores .dev.vars. */
export async function startApp({ sampleData = true, variables }: AppOptions = {}): Promise<App> {
  const dataDir = mkdtempSync(join(tmpdir(), "booking-spell-"));
  const remove = (): void => rmSync(dataDir, { recursive: true, force: true });
  const logged: string[] = [];
  const instance = await startInstance({
    port: 0,
    dataDir,
    sampleData,
    variables: { DEFAULT_TIMEZONE: "UTC", RATE_LIMITS: "off", ...variables },
    log: (line) => logged.push(line),
  }).catch((error: unknown) => {
    remove();
    console.error(logged.join("\n"));
    throw error;
  });
  const api = apiCaller(instance.url, instance.adminSecret);
  return { ...instance, api, logged, stop: () => instance.stop().finally(remove) };
}

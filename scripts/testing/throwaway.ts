import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ApiCaller, apiCaller } from "../api-caller.ts";
import { SHIPPED_HANDBOOK } from "../handbook/settings.ts";
import { type Instance, type InstanceOptions, startInstance } from "../server/instance.ts";

export interface Throwaway extends Instance {
  /** Calls a route, as in `api("PUT /api/admin/services/:slug", { params, body })`, and throws unless it succeeds. */
  api: ApiCaller;
  dataDir: string;
}

type Options = Omit<InstanceOptions, "port" | "dataDir" | "handbook"> & Partial<Pick<InstanceOptions, "handbook">>;

/**
 * The product as `npm start` runs it, on a free port and a folder that `stop` removes. It ignores .dev.vars, and has the
 * sample studio only if asked.
 */
export async function startThrowaway(options: Options): Promise<Throwaway> {
  const dataDir = mkdtempSync(join(tmpdir(), "booking-spell-"));
  const remove = (): void => rmSync(dataDir, { recursive: true, force: true });
  const instance = await startInstance({
    handbook: SHIPPED_HANDBOOK,
    studio: false,
    ...options,
    port: 0,
    dataDir,
  }).catch((error: unknown) => {
    remove();
    throw error;
  });
  const api = apiCaller(instance.url, instance.adminSecret);
  return { ...instance, api, dataDir, stop: () => instance.stop().finally(remove) };
}

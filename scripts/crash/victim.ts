import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ApiCaller, apiCaller } from "../api-caller.ts";
import { startInstance } from "../server/instance.ts";
import type { Log } from "../server/runtime.ts";
import { onWorkerdSpawn } from "../server/watchdog.ts";
import { settled } from "./observe.ts";

export interface Victim {
  url: string;
  api: ApiCaller;
  /** Sends SIGKILL at once, and resolves when the process has gone. */
  kill(): Promise<void>;
  /** Miniflare starts another workerd on the same store and port, as it does under `npm start`. */
  restarted(): Promise<void>;
  stop(): Promise<void>;
}

/** A server of its own on a temporary folder. Only a child of this process is ever killed. */
export async function startVictim(log: Log): Promise<Victim> {
  const dataDir = mkdtempSync(join(tmpdir(), "crash-test-"));
  let workerd: ChildProcess | undefined;
  const stopWatching = onWorkerdSpawn((child) => {
    workerd = child;
  });
  const cleanUp = (): void => {
    stopWatching();
    rmSync(dataDir, { recursive: true, force: true });
  };
  const settings = { port: 0, dataDir, sampleData: false, variables: { RATE_LIMITS: "off" } };
  const instance = await startInstance({ ...settings, log, targets: ["worker"] }).catch((error: unknown) => {
    cleanUp();
    throw error;
  });
  const api = apiCaller(instance.url, instance.adminSecret);
  const silence = (): Promise<string[]> =>
    api("GET /api/health").then(
      () => [],
      (error: Error) => [`The server has not come back: ${error.message}`],
    );
  return {
    url: instance.url,
    api,
    async kill() {
      if (!workerd?.kill("SIGKILL")) throw new Error("There is no workerd to kill.");
      await once(workerd, "exit");
    },
    restarted: () => settled(silence),
    stop: () => instance.stop().finally(cleanUp),
  };
}

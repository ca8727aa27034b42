import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import type { Log } from "../server/runtime.ts";
import { onWorkerdSpawn } from "../server/watchdog.ts";
import { startThrowaway, type Throwaway } from "../testing/throwaway.ts";
import { settled } from "./observe.ts";

export interface Victim extends Throwaway {
  /** Sends SIGKILL at once, and resolves when the process has gone. */
  kill(): Promise<void>;
  /** Miniflare starts another workerd on the same store and port, as it does under `npm start`. */
  restarted(): Promise<void>;
}

/** A throwaway server. Only a child of this process is ever killed. */
export async function startVictim(log: Log): Promise<Victim> {
  let workerd: ChildProcess | undefined;
  const stopWatching = onWorkerdSpawn((child) => {
    workerd = child;
  });
  const settings = { sampleData: false, variables: { RATE_LIMITS: "off" }, log };
  const server = await startThrowaway({ ...settings, targets: ["worker"] }).catch((error: unknown) => {
    stopWatching();
    throw error;
  });
  const silence = (): Promise<string[]> =>
    server.api("GET /api/health").then(
      () => [],
      (error: Error) => [`The server has not come back: ${error.message}`],
    );
  return {
    ...server,
    async kill() {
      if (!workerd?.kill("SIGKILL")) throw new Error("There is no workerd to kill.");
      await once(workerd, "exit");
    },
    restarted: () => settled(silence),
    stop: () => server.stop().finally(stopWatching),
  };
}

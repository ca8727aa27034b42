import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Miniflare, Response, type WorkerOptions } from "miniflare";
import { BUNDLE_FILE, readManifest } from "../build/manifest.ts";
import { readFolder } from "../handbook/folder.ts";
import { HOST } from "./port.ts";
import type { Variables } from "./settings.ts";
import { endWorkerdWithThisProcess } from "./watchdog.ts";

export type Log = (line: string) => void;

export interface Launch {
  buildDir: string;
  storeDir: string;
  port: number;
  variables: Variables;
  /** Takes what the Worker logs. */
  log: Log;
  /** Lets an admin sync the handbook from this folder. */
  manuals?: string;
  /** Opens V8's inspector, for measuring. */
  inspectorPort?: number | undefined;
  /** Code for the end of the entry module, where `worker` is the Worker. */
  entryAddition?: string | undefined;
}

export interface Runtime {
  url: string;
  stop(): Promise<void>;
}

// Miniflare puts its asset router before the default entry point, and that costs more than a typical API call.
// So the socket gets an entry point of its own, which sends everything but the API through the router.
const FRONT_DOOR = `
import worker from "./${BUNDLE_FILE}";
export * from "./${BUNDLE_FILE}";
export default worker;
export const frontDoor = {
  fetch: (request, env, context) =>
    request.url.startsWith("/api/", request.url.indexOf("/", "https://".length))
      ? worker.fetch(request, env, context)
      : env.ASSET_ROUTER.fetch(request, { redirect: "manual" }),
};`;

endWorkerdWithThisProcess();

export function openWorkerd(storeDir: string, worker: WorkerOptions, log: Log, inspectorPort?: number): Miniflare {
  return new Miniflare({
    host: HOST,
    port: 0,
    inspectorPort,
    cf: false,
    telemetry: { enabled: false },
    defaultPersistRoot: storeDir,
    // miniflare throws if the handler returns a value.
    handleStructuredLogs: ({ message }: { message: string }) => void log(message),
    workers: [worker],
  });
}

/** Serves a build on workerd's own socket: no request passes through Node. */
export async function launch({
  buildDir,
  storeDir,
  port,
  variables,
  log,
  manuals,
  inspectorPort,
  entryAddition = "",
}: Launch): Promise<Runtime> {
  const { options } = readManifest(buildDir);
  const path = join(buildDir, BUNDLE_FILE);
  const worker: WorkerOptions = {
    ...options,
    rootPath: buildDir,
    modulesRoot: buildDir,
    modules: [
      { type: "ESModule", path: join(buildDir, "front-door.js"), contents: FRONT_DOOR + entryAddition },
      { type: "ESModule", path, contents: readFileSync(path, "utf8") },
    ],
    serviceBindings: {
      ...options.serviceBindings,
      ASSET_ROUTER: options.name,
      ...(manuals && { MANUAL_FOLDER: () => Response.json(readFolder(manuals)) }),
    },
    assets: { ...options.assets, directory: join(buildDir, "web") },
    bindings: { ...options.bindings, ...variables },
    unsafeDirectSockets: [{ host: HOST, port, entrypoint: "frontDoor" }],
  };
  const workerd = openWorkerd(storeDir, worker, log, inspectorPort);
  try {
    const { origin } = await workerd.unsafeGetDirectURL(options.name, "frontDoor");
    return { url: origin, stop: () => workerd.dispose() };
  } catch (error) {
    await workerd.dispose().catch(() => {}); // it repeats the error that is thrown below
    throw error;
  }
}

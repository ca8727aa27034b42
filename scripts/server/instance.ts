import { existsSync } from "node:fs";
import { join } from "node:path";
import { apiCaller } from "../api-caller.ts";
import { TARGETS, type Target } from "../build/freshness.ts";
import { readManifest } from "../build/manifest.ts";
import { SetupError } from "../command.ts";
import { syncOnStart } from "../handbook/on-start.ts";
import { SETTABLE_CLOCK } from "../sample/clock.ts";
import { seed } from "../sample/seed.ts";
import { seedStudio } from "../sample/studio/seed.ts";
import { keptSecret, type SecretName } from "../secrets.ts";
import {
  copyBuild,
  hasSampleStore,
  lockDataFolder,
  markAsSample,
  prepareStore,
  secretFile,
  setSampleAside,
} from "./data-folder.ts";
import { migrate } from "./migrate.ts";
import { reservePort, urlOf } from "./port.ts";
import { type Launch, type Log, launch, type Runtime } from "./runtime.ts";
import { machineZone, type Settings } from "./settings.ts";

export interface InstanceOptions extends Settings, Pick<Launch, "entryAddition"> {
  /** Whether the sample data includes the studio's busy week, which takes longest to make. By default it does. */
  studio?: boolean;
  log?: Log;
  /** Puts a sample store aside, and fills no new one. */
  isOwnBusiness?: boolean;
  inspectorPort?: number | undefined;
  /** What to build and serve; all of it by default. */
  targets?: readonly Target[];
}

export interface Instance extends Runtime {
  adminSecret: string;
}

type Essentials = Record<SecretName | "BOOKING_BASE_URL" | "DEFAULT_TIMEZONE", string>;

function essentialsOf({ dataDir, variables }: Settings, port: number): Essentials {
  const secret = (name: SecretName): string => variables[name] ?? keptSecret(secretFile(dataDir, name));
  return {
    ADMIN_SHARED_SECRET: secret("ADMIN_SHARED_SECRET"),
    LINK_SECRET: secret("LINK_SECRET"),
    BOOKING_BASE_URL: variables.BOOKING_BASE_URL ?? urlOf(port),
    DEFAULT_TIMEZONE: variables.DEFAULT_TIMEZONE ?? machineZone(),
  };
}

/** On a private port, and with the default providers, so that sample guests get no real mail. */
async function addSampleData(
  { buildDir, storeDir, log }: Pick<Launch, "buildDir" | "storeDir" | "log">,
  essentials: Essentials,
  hasStudio: boolean,
): Promise<void> {
  const lines: string[] = [];
  const variables = { ...essentials, RATE_LIMITS: "off" };
  const runtime = await launch({
    buildDir,
    storeDir,
    port: 0,
    variables,
    log: (line) => lines.push(line),
    entryAddition: SETTABLE_CLOCK,
  });
  const { ADMIN_SHARED_SECRET: key, DEFAULT_TIMEZONE: timezone } = essentials;
  try {
    if (hasStudio) await seedStudio(runtime.url, key, timezone, Date.now());
    await seed(apiCaller(runtime.url, key), timezone, Date.now(), hasStudio);
    markAsSample(storeDir);
  } catch (error) {
    for (const line of lines) log(line);
    throw error;
  } finally {
    await runtime.stop();
  }
}

/** The Worker judges its own settings. Asking now names a wrong one at start-up, not at the first booking. */
export async function checkHealth(runtime: Runtime): Promise<void> {
  const response = await fetch(`${runtime.url}/api/health`);
  const text = await response.text();
  if (response.ok) return;
  await runtime.stop();
  const isRefusal = response.headers.get("content-type")?.includes("json");
  throw new SetupError(`The app cannot serve: ${isRefusal ? JSON.parse(text).errors[0].detail : text}`);
}

function leaveSample(dataDir: string, log: Log): void {
  const store = join(dataDir, "store");
  const aside = setSampleAside(dataDir);
  if (aside) {
    log(`The sample data, with whatever you changed in it, is now in ${aside}`);
    log(`To go back to it, stop the server, move ${store} away, and give the sample that name.`);
  } else if (existsSync(store)) {
    log(`${store} is not marked as a sample, so it stays as it is. For an empty site, set a new DATA_DIR too.`);
  }
}

async function serve(options: InstanceOptions): Promise<Instance> {
  const { dataDir, sampleData, studio = true, handbook, log = console.log, targets = TARGETS } = options;
  const { port, release } = await reservePort(options.port);
  try {
    const essentials = essentialsOf(options, port);
    const buildDir = await copyBuild(dataDir, targets);
    if (options.isOwnBusiness) leaveSample(dataDir, log);
    const storeDir = await prepareStore(dataDir, async (folder, isNew) => {
      await migrate(folder, readManifest(buildDir), log, syncOnStart(handbook, log));
      if (isNew && sampleData && !options.isOwnBusiness)
        await addSampleData({ buildDir, storeDir: folder, log }, essentials, studio);
    });
    await release();
    const variables = { ...options.variables, ...essentials, IS_SAMPLE_STORE: String(hasSampleStore(dataDir)) };
    const { inspectorPort, entryAddition } = options;
    const runtime = await launch({
      buildDir,
      storeDir,
      port,
      variables,
      log,
      manuals: handbook.folder,
      inspectorPort,
      entryAddition,
    });
    await checkHealth(runtime);
    return { ...runtime, adminSecret: essentials.ADMIN_SHARED_SECRET };
  } finally {
    await release();
  }
}

/** Builds, migrates, syncs the handbook, seeds a new store and serves. Nothing answers on the port until all of that is over. */
export async function startInstance(options: InstanceOptions): Promise<Instance> {
  const unlock = await lockDataFolder(options.dataDir);
  try {
    const instance = await serve(options);
    return { ...instance, stop: () => instance.stop().finally(unlock) };
  } catch (error) {
    await unlock();
    throw error;
  }
}

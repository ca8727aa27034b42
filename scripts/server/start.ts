import { exitWithParent } from "../command.ts";
import { greeting } from "./greeting.ts";
import { startInstance } from "./instance.ts";
import { readSettingsAloud } from "./settings.ts";

/** Serves until this process ends. */
export async function start(): Promise<void> {
  exitWithParent();
  const settings = readSettingsAloud();
  const { url, adminSecret } = await startInstance(settings);
  console.log(greeting(url, settings, adminSecret, process.stdout.isTTY));
}

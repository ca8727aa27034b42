import { exitWithParent } from "../command.ts";
import { greeting } from "./greeting.ts";
import { startInstance } from "./instance.ts";
import { readSettings, warningsAbout } from "./settings.ts";

/** Serves until this process ends. */
export async function start(): Promise<void> {
  exitWithParent();
  const settings = readSettings();
  for (const warning of warningsAbout(settings.variables)) console.warn(warning);
  const { url, adminSecret } = await startInstance(settings);
  console.log(greeting(url, settings, adminSecret, process.stdout.isTTY));
}

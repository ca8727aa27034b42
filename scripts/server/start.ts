import { exitWithParent, SetupError } from "../command.ts";
import { greeting } from "./greeting.ts";
import { startInstance } from "./instance.ts";
import { readSettingsAloud } from "./settings.ts";

const OWN = "--own-business";

/** Serves until this process ends. */
export async function start(args: string[]): Promise<void> {
  const stray = args.find((arg) => arg !== OWN);
  if (stray)
    throw new SetupError(`start takes its settings from variables, and no "${stray}". Its one option is ${OWN}.`);
  exitWithParent();
  const settings = readSettingsAloud();
  const { url, adminSecret } = await startInstance({ ...settings, isOwnBusiness: args.includes(OWN) });
  console.log(greeting(url, settings, adminSecret, process.stdout.isTTY));
}

import { exitWithParent, runCommand } from "./command.ts";
import { greeting } from "./server/greeting.ts";
import { startInstance } from "./server/instance.ts";
import { readSettings } from "./server/settings.ts";

await runCommand(async () => {
  exitWithParent();
  const settings = readSettings();
  const { url, adminSecret } = await startInstance(settings);
  console.log(greeting(url, settings, adminSecret, process.stdout.isTTY));
});

import { runCommand } from "./command.ts";
import { operate } from "./operations/command-line.ts";
import { terminal } from "./operations/output.ts";

await runCommand(async () => {
  // Exiting, unlike being killed, removes an unfinished backup.
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
  process.exitCode = await operate(process.argv.slice(2), process.env, terminal());
});

import { runCommand } from "./command.ts";
import { start } from "./server/start.ts";

await runCommand(() => start(process.argv.slice(2)));

import { runCommand } from "./command.ts";
import { operateOnTerminal } from "./operations/command-line.ts";

await runCommand(() => operateOnTerminal(process.argv.slice(2)));

#!/usr/bin/env node
// The installed command. It runs on the machine's own Node, so all that it imports must work on Node 20.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, SetupError } from "./command.ts";
import { isOperation, OPERATIONS_USAGE, operateOnTerminal } from "./operations/command-line.ts";
import { ROOT } from "./paths.ts";

const USAGE = `Usage:
  booking-spell start                      Serve the app on 127.0.0.1 until Ctrl-C
  booking-spell start --own-business       The same, but put the sample data aside and begin empty
  booking-spell --version                  Show the version
${OPERATIONS_USAGE}

Settings come from the environment, or from .dev.vars in the current folder:
  PORT          Default 8787
  DATA_DIR      The folder that holds all state. Default .data
  SAMPLE_DATA   "off" leaves a new store empty
  MANUALS_DIR   The handbook's files. Default content/manuals, or else the manuals that come with the app
The rest are in ${join(ROOT, "docs/operator/configuration.md")}`;

const version = (): string => JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version;

await runCommand(async () => {
  const args = process.argv.slice(2);
  const [name = "", ...options] = args;
  if (name === "help" || args.includes("--help") || args.includes("-h")) return console.log(USAGE);
  if (name === "--version" || name === "-v") return console.log(version());
  if (isOperation(name)) return operateOnTerminal(args);
  if (name !== "start") throw new SetupError(`${name ? `Unknown command ${name}.` : "Name a command."}\n\n${USAGE}`);
  // Loaded only now, so that the other commands do not wait for the runtime.
  const { start } = await import("./server/start.ts");
  await start(options);
});

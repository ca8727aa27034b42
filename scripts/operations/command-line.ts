import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { SetupError } from "../command.ts";
import { npmRun } from "../hints.ts";
import { DEV_VARS, IS_PACKAGED } from "../paths.ts";
import { readSettings, readVariablesFile, warningsAboutFile } from "../server/settings.ts";
import { rebuild, verify } from "./audit.ts";
import { backup } from "./backup.ts";
import { connect } from "./connection.ts";
import { type Output, terminal } from "./output.ts";
import { restore } from "./restore.ts";
import { sync } from "./sync.ts";
import { type Environment, targetOf } from "./target.ts";

const typed = (name: string): string => (IS_PACKAGED ? `booking-spell ${name.padEnd(7)}` : npmRun(name.padEnd(7)));

export const OPERATIONS_USAGE = `  ${typed("backup")} [file] [options]   Save everything to a new file, by default in backups/
  ${typed("restore")} <file> [options]   Fill an empty instance from a backup, then verify
  ${typed("verify")} [options]          Compare the events with the read tables and the places held
  ${typed("rebuild")} [options]          Write the read tables again from the events, then verify
  ${typed("sync")} [options]          Bring the handbook in line with the manuals' folder

Without options, these use the running local instance that PORT and DATA_DIR name.

Options:
  --url <address>     A deployed instance. An admin's key comes from ADMIN_SHARED_SECRET or --key-file.
                      Behind Cloudflare Access, also set CF_ACCESS_CLIENT_ID and CF_ACCESS_CLIENT_SECRET.
  --key-file <file>   The key alone, or a file from .deployed/
  --check             With sync: only check the files. It needs no instance.
  -h, --help          Show this

Exit status: 0 done, 1 failed, 2 done with differences or conflicts.`;

const USAGE = `Usage:\n${OPERATIONS_USAGE}`;

const OPTIONS = {
  url: { type: "string" },
  "key-file": { type: "string" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

const MOST_FILES = new Map(Object.entries({ backup: 1, restore: 1, verify: 0, rebuild: 0, sync: 0 }));

export const isOperation = (name: string): boolean => MOST_FILES.has(name);

const misuse = (cause: string): SetupError => new SetupError(`${cause}\n\n${USAGE}`);

function readArguments(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split(". ")[0]}.`);
  }
}

const datedName = (): string => `backups/booking-spell-${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}.ndjson`;

/** Runs one command and returns its exit status. A failure is a `SetupError`. */
export async function operate(args: string[], environment: Environment, output: Output): Promise<number> {
  const { values, positionals } = readArguments(args);
  if (values.help) {
    output.say(USAGE);
    return 0;
  }
  // Without the first "--", npm keeps an option for itself, and the command would go to the local instance.
  if (Object.keys(OPTIONS).some((name) => environment[`npm_config_${name.replace("-", "_")}`]))
    throw misuse('Put "--" before the options.');
  const [command = "", ...files] = positionals;
  const mostFiles = MOST_FILES.get(command);
  if (mostFiles === undefined) throw misuse("Name a command: backup, restore, verify, rebuild or sync.");
  if (files.length > mostFiles) throw misuse(`${command} takes ${mostFiles ? "one" : "no"} file.`);
  if (command === "restore" && !files[0]) throw misuse("Name the backup to restore.");
  if (values.check && command !== "sync") throw misuse("Only sync takes --check.");
  const usesSettings = values.url === undefined || command === "sync";
  if (usesSettings) for (const warning of warningsAboutFile(DEV_VARS)) output.warn(warning);
  const manuals = (): string => readSettings([environment, readVariablesFile(DEV_VARS)]).handbook.folder;
  if (values.check) return sync(null, manuals(), output).then(() => 0);

  // npm runs scripts in the project's folder, and tells where the command was typed.
  const typedPath = (path: string): string => resolve((!IS_PACKAGED && environment.INIT_CWD) || "", path);
  const keyFile = values["key-file"] && typedPath(values["key-file"]);
  const api = connect(targetOf({ url: values.url, keyFile }, environment), output);
  const path = files[0] ? typedPath(files[0]) : resolve(datedName());
  if (command === "sync") return sync(api, manuals(), output).then(() => 0);
  if (command === "backup") return backup(api, path, output).then(() => 0);
  if (command === "restore") return (await restore(api, path, output)) ? 0 : 2;
  return (await (command === "verify" ? verify : rebuild)(api, output)) ? 0 : 2;
}

/** `operate` as this process's whole job. */
export async function operateOnTerminal(args: string[]): Promise<void> {
  // Exiting, unlike being killed, removes an unfinished backup.
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
  process.exitCode = await operate(args, process.env, terminal());
}

// Which instance a command talks to, and with which key.
import { existsSync, readFileSync } from "node:fs";
import { SetupError, START_COMMAND } from "../command.ts";
import { DEV_VARS } from "../paths.ts";
import { secretFile } from "../server/data-folder.ts";
import { urlOf } from "../server/port.ts";
import { readSettings, readVariablesFile } from "../server/settings.ts";
import { readVariables, textOf } from "../server/variables-file.ts";

export type Environment = Record<string, string | undefined>;

export interface Target {
  url: string;
  key: string;
  headers: Record<string, string>;
}

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];

/** Checked here, since `fetch` would print a value that cannot be a header. */
function secret(name: string, value: string): string {
  if (/^[ -~]+$/.test(value)) return value;
  throw new SetupError(`${name} must be one line of plain ASCII text.`);
}

/** The key alone, or a file of variables such as deploying leaves in .deployed/. */
function keyIn(path: string): string {
  let text: string;
  try {
    text = textOf(readFileSync(path)).trim();
  } catch (error) {
    // Not named, in case the key itself was typed in its place.
    throw new SetupError(`The key file cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
  const given = readVariables(text).variables.find(({ name }) => name === "ADMIN_SHARED_SECRET");
  return secret("The key in the key file", given?.value ?? text);
}

function originOf(typed: string): string {
  const url = URL.parse(typed);
  if (url?.protocol === "https:" || (url?.protocol === "http:" && LOOPBACK.includes(url.hostname))) return url.origin;
  throw new SetupError(
    "--url must be an address such as https://book.example.com. Plain http is for this machine only.",
  );
}

function accessHeaders({ CF_ACCESS_CLIENT_ID: id, CF_ACCESS_CLIENT_SECRET: token }: Environment): Target["headers"] {
  if (!id && !token) return {};
  if (!id || !token) throw new SetupError("Set both CF_ACCESS_CLIENT_ID and CF_ACCESS_CLIENT_SECRET, or neither.");
  return {
    "CF-Access-Client-Id": secret("CF_ACCESS_CLIENT_ID", id.trim()),
    "CF-Access-Client-Secret": secret("CF_ACCESS_CLIENT_SECRET", token.trim()),
  };
}

function localTarget(environment: Environment, keyFile?: string): Target {
  const { port, dataDir, variables } = readSettings([environment, readVariablesFile(DEV_VARS)]);
  if (port === 0) throw new SetupError("PORT must be the port that the server is listening on, not 0.");
  const [url, given, kept] = [urlOf(port), variables.ADMIN_SHARED_SECRET, secretFile(dataDir, "ADMIN_SHARED_SECRET")];
  if (keyFile) return { url, key: keyIn(keyFile), headers: {} };
  if (given) return { url, key: secret("ADMIN_SHARED_SECRET", given), headers: {} };
  if (existsSync(kept)) return { url, key: keyIn(kept), headers: {} };
  throw new SetupError(
    `There is no key in ${dataDir}. Run ${START_COMMAND} first, set DATA_DIR as you did for it, or give --url for a deployed instance.`,
  );
}

/** The local instance's key is never sent to another address. */
export function targetOf({ url, keyFile }: { url?: string; keyFile?: string }, environment: Environment): Target {
  if (url === undefined) return localTarget(environment, keyFile);
  const origin = originOf(url);
  const key = keyFile ? keyIn(keyFile) : environment.ADMIN_SHARED_SECRET?.trim();
  if (!key) throw new SetupError("With --url, give an admin's key in ADMIN_SHARED_SECRET or with --key-file.");
  return { url: origin, key: secret("ADMIN_SHARED_SECRET", key), headers: accessHeaders(environment) };
}

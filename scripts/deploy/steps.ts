import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SoundUpload } from "../../domain/handbook/upload.ts";
import { SYNC_STATE, type SyncState } from "../../worker/handbook/statements.ts";
import { SetupError } from "../command.ts";
import { sqlFileOf } from "../handbook/sql-file.ts";
import { newSecret, SECRET_NAMES, writePrivately } from "../secrets.ts";
import type { Variables } from "../server/settings.ts";
import { isSecret, withStandIns } from "./settings.ts";
import type { Answer, Wrangler } from "./wrangler.ts";

export interface DeploymentInputs {
  databases: string[];
  /** The names under `vars` in wrangler.jsonc. */
  variables: string[];
  /** What the operator has set for this deployment, secrets included. */
  settings: Variables;
  /** The manuals, and whether readers get them at once or at an admin's next sync. */
  handbook: { upload: SoundUpload; syncs: boolean };
  /** Throws if the Worker could not serve with these settings. */
  check(variables: Variables): Promise<void>;
  /** Where to keep the secrets that this run generates, if it does. */
  secretsFile: string;
  /** Whether someone is there to log in. */
  isInteractive: boolean;
}

export interface Deployment {
  url: string | undefined;
  generated: string[];
}

const stopped = (cause: string): SetupError =>
  new SetupError(`${cause}\nThe deployment stopped. It is safe to run \`npm run deploy\` again.`);

function outputOf({ ok, stdout, stderr }: Answer): string {
  if (!ok) throw stopped(`${stdout}${stderr}`.trim());
  return stdout;
}

/** Notices, such as one about a proxy, may come before the JSON. */
function listIn<Item>(answer: Answer): Item[] {
  const output = outputOf(answer);
  return JSON.parse(output.slice(Math.max(0, output.search(/^\[/m))));
}

const namesIn = (answer: Answer): string[] => listIn<{ name: string }>(answer).map(({ name }) => name);

/** Gives wrangler a file that only this user can read, and that lasts only so long. */
function withFile<Result>(name: string, text: string, use: (path: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "booking-spell-"));
  try {
    writePrivately(join(folder, name), text);
    return use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function logIn(wrangler: Wrangler, isInteractive: boolean): void {
  const { ok, stderr } = wrangler.call(["whoami", "--json"]);
  if (ok || (isInteractive && wrangler.show(["login"]).ok)) return;
  throw stopped(`${stderr}Not logged in to Cloudflare. Run \`npx wrangler login\`, or set CLOUDFLARE_API_TOKEN.`);
}

/** Only a Worker that does not exist has no secrets. After any other failure, generating would replace live ones. */
function existingSecrets(wrangler: Wrangler): string[] {
  const answer = wrangler.call(["secret", "list", "--format", "json"]);
  return !answer.ok && /Worker ".+" not found\./.test(answer.stderr) ? [] : namesIn(answer);
}

function prepareDatabases(wrangler: Wrangler, databases: string[], log: (line: string) => void): void {
  const existing = namesIn(wrangler.call(["d1", "list", "--json"]));
  for (const name of databases) {
    if (!existing.includes(name)) {
      outputOf(wrangler.call(["d1", "create", name, "--update-config=false"]));
      log(`Created the database ${name}.`);
    }
    // Without a terminal: declining wrangler's question would look like success.
    log(outputOf(wrangler.call(["d1", "migrations", "apply", name, "--remote"])));
  }
}

/** Secrets go up with the Worker, as JSON in a file: a key may span lines. */
function upload(wrangler: Wrangler, settings: Variables): string[] {
  const entries = Object.entries(settings);
  const secrets = entries.filter(([name]) => isSecret(name));
  const plain = entries.filter(([name]) => !isSecret(name));
  const args = ["deploy", "--keep-vars", ...plain.map(([name, value]) => `--var=${name}:${value}`)];
  const { ok, targets } =
    secrets.length > 0
      ? withFile("secrets.json", JSON.stringify(Object.fromEntries(secrets)), (file) =>
          wrangler.show([...args, "--secrets-file", file]),
        )
      : wrangler.show(args);
  if (!ok) throw stopped("wrangler could not deploy; the cause is above.");
  return targets;
}

/** D1 runs a file as one transaction and serves nobody meanwhile, so it gets none unless a manual has changed. */
function syncHandbook(wrangler: Wrangler, { upload, syncs }: DeploymentInputs["handbook"]): string {
  const execute = (...args: string[]): Answer => wrangler.call(["d1", "execute", "DB", "--remote", "--yes", ...args]);
  const state = listIn<{ results: SyncState[] }>(execute("--json", "--command", SYNC_STATE.replace(/\s+/g, " ")))[0]
    ?.results[0];
  if (!state) throw stopped("The database did not tell which manuals it has.");
  const sql = sqlFileOf(upload, state, syncs ? new Date().toISOString() : null);
  if (!sql) return "The manuals have not changed.";
  outputOf(withFile("handbook.sql", sql, (file) => execute("--file", file)));
  return syncs ? "Synced the handbook." : "Uploaded the manuals. Sync them at /admin/manuals.";
}

/** Each step looks before it acts, so a repeat does only what is missing. */
export async function deploy(
  wrangler: Wrangler,
  inputs: DeploymentInputs,
  log: (line: string) => void,
): Promise<Deployment> {
  logIn(wrangler, inputs.isInteractive);
  const existing = [...existingSecrets(wrangler), ...inputs.variables];
  await inputs.check(withStandIns(inputs.settings, [...SECRET_NAMES, ...existing]));
  prepareDatabases(wrangler, inputs.databases, log);

  const settings: Variables = {};
  for (const [name, value] of Object.entries(inputs.settings)) {
    if (!existing.includes(name)) settings[name] = value;
    else if (inputs.variables.includes(name)) log(`Kept ${name} as wrangler.jsonc has it.`);
    else log(`Kept the secret ${name} as it is. To replace it: npx wrangler secret put ${name}`);
  }
  const generated = SECRET_NAMES.filter((name) => !existing.includes(name) && !settings[name]);
  if (generated.length > 0) {
    for (const name of generated) settings[name] = newSecret();
    // Written first: Cloudflare never shows a secret again.
    writePrivately(inputs.secretsFile, generated.map((name) => `${name}=${settings[name]}\n`).join(""));
    log(`Generated ${generated.join(" and ")}, kept in ${inputs.secretsFile}`);
  }
  const url = upload(wrangler, settings).find((target) => target.startsWith("https://"));
  log(syncHandbook(wrangler, inputs.handbook));
  return { url, generated };
}

import { join } from "node:path";
import { unstable_readConfig } from "wrangler";
import { TARGETS, withBuild } from "./build/freshness.ts";
import { runCommand, SetupError } from "./command.ts";
import { readDeploymentSettings, withStandIns } from "./deploy/settings.ts";
import { type DeploymentInputs, deploy } from "./deploy/steps.ts";
import { tryLocally } from "./deploy/trial.ts";
import { wrangler } from "./deploy/wrangler.ts";
import { readFolder, sound, warningsIn } from "./handbook/folder.ts";
import { npmRun } from "./hints.ts";
import { ROOT, WRANGLER_CONFIG } from "./paths.ts";
import { SECRET_NAMES } from "./secrets.ts";
import { readVariablesFile, warningsAbout, warningsAboutFile } from "./server/settings.ts";

function readInputs(): DeploymentInputs {
  const config = unstable_readConfig({ config: WRANGLER_CONFIG });
  const moment = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const file = join(ROOT, ".deploy.vars");
  for (const warning of warningsAboutFile(file)) console.warn(warning);
  const { variables, handbook } = readDeploymentSettings(process.env, readVariablesFile(file));
  const upload = sound(handbook.folder, readFolder(handbook.folder));
  for (const warning of [...warningsAbout(variables), ...warningsIn(handbook.folder, upload)]) console.warn(warning);
  return {
    databases: config.d1_databases.map((database: { database_name: string }) => database.database_name),
    variables: Object.keys(config.vars),
    settings: variables,
    handbook: { upload, syncs: handbook.syncsOnStart },
    check: tryLocally,
    secretsFile: join(ROOT, ".deployed", `${config.name}-${moment}.env`),
    isInteractive: process.stdin.isTTY === true,
  };
}

async function goLive(inputs: DeploymentInputs): Promise<void> {
  const { url, generated } = await deploy(wrangler, inputs, console.log);
  const key = generated.includes("ADMIN_SHARED_SECRET")
    ? `the key in ${inputs.secretsFile}`
    : "your ADMIN_SHARED_SECRET";
  console.log(`\nDeployed. Sign in at ${url ?? ""}/admin with ${key}.`);
}

async function rehearse({ check, settings }: DeploymentInputs): Promise<void> {
  await check(withStandIns(settings, SECRET_NAMES));
  if (!wrangler.show(["deploy", "--dry-run"]).ok) throw new SetupError("The dry run failed; the cause is above.");
}

await runCommand(async () => {
  const args = process.argv.slice(2);
  const unknown = args.find((arg) => arg !== "--dry-run");
  if (unknown) throw new SetupError(`Unknown option ${unknown}. Usage: ${npmRun("deploy")} [--dry-run]`);
  // Without the first "--", npm keeps the flag for itself and reports it here.
  const isDryRun = args.length > 0 || process.env.npm_config_dry_run === "true";
  const inputs = readInputs();
  await withBuild(TARGETS, () => (isDryRun ? rehearse(inputs) : goLive(inputs)));
});

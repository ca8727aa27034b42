import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../paths.ts";

export interface Answer {
  ok: boolean;
  stdout: string;
  stderr: string;
}

export interface Wrangler {
  /** Runs without a terminal, so that it asks nothing, and gives what it printed. */
  call(args: string[]): Answer;
  /** Runs on the user's terminal, where it may ask questions. `targets` is what a deployment went to. */
  show(args: string[]): { ok: boolean; targets: string[] };
}

const SCRIPT = join(ROOT, "node_modules/wrangler/bin/wrangler.js");

// The banner would come before JSON, and asks the registry for a newer version.
const QUIET = { WRANGLER_HIDE_BANNER: "true", WRANGLER_SEND_METRICS: "false" };

export const wrangler: Wrangler = {
  call(args) {
    const env = { ...process.env, ...QUIET, FORCE_COLOR: "0" };
    const run = spawnSync(process.execPath, [SCRIPT, ...args], { cwd: ROOT, env, encoding: "utf8" });
    return { ok: run.status === 0, stdout: run.stdout, stderr: run.stderr };
  },
  show(args) {
    const folder = mkdtempSync(join(tmpdir(), "booking-spell-"));
    const report = join(folder, "report.ndjson");
    try {
      writeFileSync(report, "");
      const env = { ...process.env, ...QUIET, WRANGLER_OUTPUT_FILE_PATH: report };
      const { status } = spawnSync(process.execPath, [SCRIPT, ...args], { cwd: ROOT, env, stdio: "inherit" });
      const lines = readFileSync(report, "utf8").split("\n").filter(Boolean);
      return { ok: status === 0, targets: lines.flatMap((line) => JSON.parse(line).targets ?? []) };
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

// Builds everything that the package ships. The command is bundled, since Node strips no types under node_modules.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { runCommand } from "../command.ts";
import { DIST, ROOT } from "../paths.ts";
import { TARGETS, withBuild } from "./freshness.ts";

/** Bundled CommonJS libraries ask for Node's own modules with `require`, which an ES module lacks. */
const REQUIRE = 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);';

async function bundle(): Promise<void> {
  const outdir = join(DIST, "command");
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: ["scripts/booking-spell.ts"],
    outdir,
    absWorkingDir: ROOT,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: ["miniflare"],
    banner: { js: REQUIRE },
    define: { PACKAGED: "true" },
  });
}

await runCommand(() => withBuild(TARGETS, bundle));

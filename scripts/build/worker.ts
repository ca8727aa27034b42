import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { unstable_getMiniflareWorkerOptions, unstable_readConfig, unstable_splitSqlQuery } from "wrangler";
import { DIST, ROOT, WRANGLER_CONFIG } from "../paths.ts";
import { BUNDLE_FILE, MANIFEST_FILE, type Manifest, type Migration } from "./manifest.ts";

const migrationsIn = (folder: string): Migration[] =>
  globSync("*.sql", { cwd: folder })
    .sort()
    .map((name) => ({ name, statements: unstable_splitSqlQuery(readFileSync(join(folder, name), "utf8")) }));

const config = unstable_readConfig({ config: WRANGLER_CONFIG });
const { workerOptions, define } = unstable_getMiniflareWorkerOptions(config);

// The settings with which `wrangler deploy` calls the same bundler.
await build({
  entryPoints: [config.main],
  outfile: join(DIST, BUNDLE_FILE),
  absWorkingDir: ROOT,
  bundle: true,
  format: "esm",
  target: "es2024",
  keepNames: config.keep_names ?? true,
  conditions: ["workerd", "worker", "browser"],
  external: ["cloudflare:*", "node:*"],
  loader: { ".txt": "text", ".html": "text", ".sql": "text", ".md": "text" },
  define,
}).catch(() => process.exit(1)); // esbuild has printed the cause

const { rootPath: _root, modulesRules: _rules, ...options } = workerOptions;
const manifest: Manifest = {
  // The bindings that wrangler gives include .dev.vars, and no secret may end up in dist/.
  options: {
    ...options,
    name: config.name,
    bindings: config.vars,
    // Relative, because the build is packed and runs on other machines.
    assets: { ...(options.assets as object), directory: "web" },
  },
  databases: config.d1_databases.map((database: { binding: string; migrations_dir?: string }) => ({
    binding: database.binding,
    migrations: migrationsIn(join(ROOT, database.migrations_dir ?? "migrations")),
  })),
};
writeFileSync(join(DIST, MANIFEST_FILE), JSON.stringify(manifest, null, 2));

import { availableParallelism } from "node:os";
import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-pool-workers";
import { defineConfig } from "vitest/config";
import { readVariablesFile } from "./scripts/server/settings.ts";

process.env.WRANGLER_SEND_METRICS = "false";
process.env.CLOUDFLARE_LOAD_DEV_VARS_FROM_DOT_ENV = "false";
process.env.CLOUDFLARE_CF_FETCH_ENABLED = "false";

// The quick set has every kind of test. Against a real server it has the main journey and the crash test, and it gives
// bad input to a few routes only.
const isQuick = process.env.TEST_SET === "quick";

// Each Worker test file loads the whole Worker, so these are bundled first and not fetched module by module.
const WORKER_LIBRARIES = [
  "@noble/hashes/hmac.js",
  "@noble/hashes/sha2.js",
  "@noble/hashes/utils.js",
  "diff",
  "ical-generator",
  "itty-router",
  "jose",
  "luxon",
  "markdown-it",
  "markdown-it-cjk-friendly",
  "nanoid",
  "papaparse",
  "yaml",
  "zod",
];

// wrangler reads .dev.vars, and a real provider's key in it must not reach a test.
const blanked = Object.fromEntries(Object.keys(readVariablesFile(".dev.vars")).map((name) => [name, ""]));

const workerd = cloudflareTest(async () => ({
  wrangler: { configPath: "./wrangler.jsonc" },
  miniflare: {
    // The pages as written, so that these tests need no build.
    assets: { directory: "./web" },
    bindings: {
      ...blanked,
      ADMIN_SHARED_SECRET: "test-admin-secret-0123456789abcdef",
      LINK_SECRET: "test-link-secret-0123456789abcdef",
      RATE_LIMITS: "off",
      TEST_IS_QUICK: isQuick,
      TEST_MIGRATIONS: await readD1Migrations("./migrations"),
    },
  },
}));

export default defineConfig({
  test: {
    // By default one core is left idle. Many tests wait for an alarm, so even one worker a core leaves time unused.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    projects: [
      {
        oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
        test: { name: "unit", include: ["{domain,web,scripts}/**/*.test.{ts,tsx}"], testTimeout: 60_000 },
      },
      {
        plugins: [workerd],
        test: {
          name: "worker",
          include: ["worker/**/*.test.ts"],
          setupFiles: ["worker/testing/import-once.ts", "worker/testing/setup.ts"],
          deps: { optimizer: { ssr: { enabled: true, include: WORKER_LIBRARIES } } },
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: "e2e",
          include: [isQuick ? "e2e/{journey,crash}.test.ts" : "e2e/*.test.ts"],
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 15_000, interval: 100 } },
        },
      },
    ],
  },
});

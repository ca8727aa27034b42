import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-pool-workers";
import { defineConfig } from "vitest/config";
import { readVariablesFile } from "./scripts/server/settings.ts";

process.env.WRANGLER_SEND_METRICS = "false";
process.env.CLOUDFLARE_LOAD_DEV_VARS_FROM_DOT_ENV = "false";
process.env.CLOUDFLARE_CF_FETCH_ENABLED = "false";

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
      TEST_MIGRATIONS: await readD1Migrations("./migrations"),
    },
  },
}));

export default defineConfig({
  test: {
    // Followers go on after a file's last test, and the pool asks the closing runner for the module on every call.
    onUnhandledError: ({ name }) => (name === "EnvironmentTeardownError" ? false : undefined),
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
          setupFiles: ["worker/testing/setup.ts"],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: "e2e",
          include: ["e2e/*.test.ts"],
          fileParallelism: false,
          // A browser on a busy CI machine can time out for no fault of the page. A retry shows in the report.
          retry: process.env.CI ? 1 : 0,
          testTimeout: 120_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 15_000, interval: 100 } },
        },
      },
    ],
  },
});

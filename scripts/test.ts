import { findChromium, NO_CHROMIUM } from "./chromium.ts";
import { runCommand, runNode, SetupError } from "./command.ts";

await runCommand(async () => {
  const hasBrowser = findChromium() !== null;
  if (!hasBrowser && process.env.BROWSER_TESTS === "required") {
    throw new SetupError(`The browser tests are required, and ${NO_CHROMIUM}`);
  }
  const args = process.argv.slice(2);
  const choosesProjects = args.some((arg) => arg.startsWith("--project"));
  const projects = hasBrowser || choosesProjects ? [] : ["--project=!e2e"];
  const passed = await runNode(["node_modules/vitest/vitest.mjs", "run", ...projects, ...args]);
  if (!hasBrowser) console.log(`The browser tests were skipped: ${NO_CHROMIUM}`);
  process.exitCode = passed ? 0 : 1;
});

import { parseCLI } from "vitest/node";
import { findChromium, NO_CHROMIUM } from "./chromium.ts";
import { runCommand, runNode, SetupError } from "./command.ts";

await runCommand(async () => {
  const hasBrowser = findChromium() !== null;
  if (!hasBrowser && process.env.BROWSER_TESTS === "required") {
    throw new SetupError(`The browser tests are required, and ${NO_CHROMIUM}`);
  }
  const args = process.argv.slice(2).filter((arg) => arg !== "--all");
  const { filter, options } = parseCLI(["vitest", "run", ...args], { allowUnknownOptions: true });
  // Files and projects that are asked for by name are looked for among all the tests.
  const isQuick = !process.argv.includes("--all") && filter.length === 0 && !options.project;
  const projects = hasBrowser || options.project ? [] : ["--project=!e2e"];
  const passed = await runNode(["node_modules/vitest/vitest.mjs", "run", ...projects, ...args], {
    TEST_SET: isQuick ? "quick" : "all",
  });
  if (!hasBrowser) console.log(`The browser tests were skipped: ${NO_CHROMIUM}`);
  else if (isQuick) console.log("`npm run test:all` adds the other browser journeys and the long runs.");
  process.exitCode = passed ? 0 : 1;
});

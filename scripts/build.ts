import { TARGETS, withBuild } from "./build/freshness.ts";
import { runCommand } from "./command.ts";

await runCommand(() => withBuild(TARGETS, () => console.log("dist/ is up to date.")));

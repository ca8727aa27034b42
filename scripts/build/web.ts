import { join } from "node:path";
import { build } from "vite";
import { ROOT } from "../paths.ts";

await build({ configFile: join(ROOT, "web/vite.config.ts"), configLoader: "native", logLevel: "warn" });

import { build } from "vite";
import { guestBuild, staffBuild } from "../../web/vite.config.ts";

// In this order, since the first empties the folder.
for (const config of [staffBuild, guestBuild]) await build({ ...config, configFile: false, logLevel: "warn" });

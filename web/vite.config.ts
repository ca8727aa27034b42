import { globSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vite";

const root = import.meta.dirname;

export default defineConfig({
  root,
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  build: {
    outDir: "../dist/web",
    emptyOutDir: true,
    manifest: true,
    // The Content-Security-Policy allows nothing inline.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: globSync("*.html", { cwd: root }).map((page) => join(root, page)),
      // What the guest's first screen shares with other screens goes in one file: many small ones compress badly.
      output: {
        codeSplitting: {
          groups: [
            { name: "shared", test: /preload-helper|web\/ui\/(base\.css|brand|lazy|NotFound|slots\/SlotPicker)/ },
          ],
        },
      },
    },
  },
});

import { globSync } from "node:fs";
import { join } from "node:path";
import { build, defineConfig, type Plugin } from "vite";

const root = import.meta.dirname;

const FIRST_SCREEN = [
  "preload-helper",
  "domain/(core/(limits|locale|text/contact)|(booking/state|catalog)/vocabulary)\\.ts",
  "web/guest/(draft/draft|booking/choose/Progress|parts/LanguageSwitch)\\.",
  "/venue\\.ts",
  "web/language/money",
  "web/ui/(base\\.css|brand|Guarded|lazy|NotFound|schedule/SlotPicker)",
];

/** The translations that a guest needs up to the first free times come as one file, not three after one another. */
function firstScreenStrings(id: string): string | null {
  const locale = /web\/(?:language|ui\/schedule|guest\/booking\/choose)\/strings\/(\w+)\.ts$/.exec(id)?.[1];
  return locale && locale !== "en" ? `first-screen-${locale}` : null;
}

/** Other sites load /embed.js as a classic script by a name that never changes, so it is built apart from the pages. */
const embedScript: Plugin = {
  name: "embed-script",
  async generateBundle() {
    const built = await build({
      root,
      configFile: false,
      logLevel: "warn",
      build: { write: false, lib: { entry: "embedding/main.ts", formats: ["iife"], name: "bookingSpell" } },
    });
    const [script] = [built].flat().flatMap((result) => ("output" in result ? result.output : []));
    if (script?.type !== "chunk") throw new Error("embedding/main.ts gave no script");
    this.emitFile({ type: "asset", fileName: "embed.js", source: script.code });
  },
};

export default defineConfig({
  root,
  plugins: [embedScript],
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
            { name: firstScreenStrings, debugName: "first-screen" },
            { name: "shared", test: new RegExp(FIRST_SCREEN.join("|")) },
          ],
        },
      },
    },
  },
});

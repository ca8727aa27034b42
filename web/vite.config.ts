import { globSync } from "node:fs";
import { join } from "node:path";
import { build, defineConfig, normalizePath, type Plugin, type Rolldown, type UserConfig } from "vite";
import { LOCALES } from "../domain/core/locale.ts";

const root = import.meta.dirname;

/** The features whose strings a guest needs up to the first free times. */
const FIRST_SCREEN = ["language", "ui/schedule", "guest/booking/choose"].map((folder) =>
  normalizePath(join(root, folder)),
);

/** Their translations come as one file for each language, not three after one another. */
const firstScreenStrings: Plugin = {
  name: "first-screen-strings",
  enforce: "pre",
  resolveId: (id) => (id.startsWith("first-screen-") ? `\0${id}` : null),
  load(id) {
    const locale = /^\0first-screen-(\w+)$/.exec(id)?.[1];
    if (!locale) return null;
    return FIRST_SCREEN.map(
      (folder, at) => `export { ${locale} as c${at} } from "${folder}/strings/${locale}.ts";`,
    ).join("");
  },
  transform(code, id) {
    const at = FIRST_SCREEN.findIndex((folder) => id === `${folder}/strings.ts`);
    if (at < 0) return null;
    const files = LOCALES.filter((locale) => locale !== "en").map(
      (locale) =>
        `"./strings/${locale}.ts": async () => ({ ${locale}: (await import("first-screen-${locale}")).c${at} })`,
    );
    return code.replace(/import\.meta\.glob\(.*?\)/, `{ ${files.join()} }`);
  },
};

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

/** By the name under which worker/first-screen/page.ts asks for them: the lazy modules that a page starts with. */
const STARTS_WITH: Record<string, RegExp> = {
  pages: /guest\/pages\.tsx$/,
  front: /guest\/landing\/Landing\.tsx$/,
  checkout: /guest\/booking\/(after-time\.ts|checkout\/Checkout\.tsx)$/,
};

/** Lists in the page the files that only some readers need, so that the Worker can keep those that this one does. */
const preloads: Plugin = {
  name: "preloads",
  transformIndexHtml: {
    order: "post",
    handler(_page, { bundle = {} }) {
      const chunks = Object.values(bundle).filter((file): file is Rolldown.OutputChunk => file.type === "chunk");
      const needs = chunks.flatMap((chunk) => {
        const starts = Object.keys(STARTS_WITH).filter((name) =>
          chunk.moduleIds.some((id) => STARTS_WITH[name]?.test(id)),
        );
        return [...starts, ...(/(?<=first-screen-)\w+/.exec(chunk.name) ?? [])].map((name) => ({ name, chunk }));
      });
      return needs.flatMap(({ name, chunk }) => {
        const reached = new Set([chunk]);
        for (const { imports } of reached) {
          for (const each of chunks) if (each.name !== "guest" && imports.includes(each.fileName)) reached.add(each);
        }
        const link = (file: string, kind: object) => ({
          tag: "link",
          attrs: { ...kind, crossorigin: true, href: `/${file}`, "data-for": name },
          injectTo: "head" as const,
        });
        return [...reached].flatMap(({ fileName, viteMetadata }) => [
          link(fileName, { rel: "modulepreload" }),
          ...[...(viteMetadata?.importedCss ?? [])].map((file) => link(file, { rel: "preload", as: "style" })),
        ]);
      });
    },
  },
};

const common = defineConfig({ root, oxc: { jsx: { runtime: "automatic", importSource: "preact" } } });

const buildOf = (pages: string[], output: Rolldown.OutputOptions = {}): UserConfig["build"] => ({
  outDir: "../dist/web",
  // The Content-Security-Policy allows nothing inline.
  assetsInlineLimit: 0,
  modulePreload: { polyfill: false },
  rolldownOptions: { input: pages.map((page) => join(root, page)), output },
});

export const staffBuild: UserConfig = {
  ...common,
  plugins: [embedScript],
  build: {
    ...buildOf(globSync("*.html", { cwd: root, exclude: ["index.html"] }), {
      codeSplitting: { groups: [{ name: "shared", test: /node_modules\/@?preact|web\/ui\/base\.css/ }] },
    }),
    emptyOutDir: true,
  },
};

/** Built apart from the staff's pages, so that the first screen is one script and carries nothing that only they use. */
export const guestBuild: UserConfig = {
  ...common,
  plugins: [firstScreenStrings, preloads],
  build: {
    ...buildOf(["index.html"], {
      codeSplitting: { groups: [{ name: "guest", tags: ["$initial"] }] },
    }),
    emptyOutDir: false,
    manifest: true,
  },
};

export default common;

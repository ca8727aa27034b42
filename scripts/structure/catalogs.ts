// Catalogs are found by their file names, so tsc cannot tell that one is absent, or not held to the English one.

const ENGLISH = "/strings/en.ts";

/** `sources` has each file's text by its path from the project's root. */
export function catalogProblems(sources: ReadonlyMap<string, string>, locales: readonly string[]): string[] {
  const features = [...sources.keys()]
    .filter((path) => path.endsWith(ENGLISH))
    .map((path) => path.slice(0, -ENGLISH.length));
  return features.flatMap((feature) =>
    locales
      .filter((locale) => locale !== "en")
      .flatMap((locale) => {
        const [path, declaration] = [`${feature}/strings/${locale}.ts`, `export const ${locale}: typeof en`];
        const source = sources.get(path);
        if (source === undefined) return `${path} is missing.`;
        return source.includes(`${declaration} =`) ? [] : `${path} must declare \`${declaration}\`.`;
      }),
  );
}

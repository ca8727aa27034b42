import { globSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { LOCALES } from "../../domain/core/locale.ts";
import { ROOT } from "../paths.ts";
import { catalogProblems } from "./catalogs.ts";
import { floorProblems } from "./floors.ts";

/** The product's source by path. Tests may import from any floor, and are left out. */
export function readSources(): Map<string, string> {
  const paths = globSync("{domain,worker,web}/**/*.{ts,tsx}", { cwd: ROOT, exclude: ["**/*.test.*", "**/testing/**"] });
  return new Map(paths.sort().map((path) => [path.replaceAll(sep, "/"), readFileSync(join(ROOT, path), "utf8")]));
}

export const structureProblems = (sources: ReadonlyMap<string, string>): string[] => [
  ...floorProblems(sources),
  ...catalogProblems(sources, LOCALES),
];

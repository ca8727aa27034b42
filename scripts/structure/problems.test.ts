import { expect, test } from "vitest";
import { catalogProblems } from "./catalogs.ts";
import { floorProblems } from "./floors.ts";
import { readSources, structureProblems } from "./problems.ts";

const tree = (files) => new Map(Object.entries(files));

test("the project keeps to its floors, and every feature has every language", () => {
  const sources = readSources();
  expect(sources.has("worker/ledger/home/home.ts")).toBe(true);
  expect(structureProblems(sources)).toEqual([]);
});

test.each([
  ["worker/ledger/a.ts", 'import { b } from "../followers/b.ts";'],
  ["worker/ledger/log/a.ts", 'import type {\n  B,\n} from "../../customers/b.ts";'],
  ["domain/core/a.ts", 'export { b } from "../catalog/b.ts";'],
  ["domain/customers/a.ts", 'import "../api/b.ts";'],
  ["web/ui/a.ts", 'const b = () => import("../guest/b.tsx");'],
  ["domain/api/a.ts", 'import { b } from "../../worker/b.ts";'],
  ["web/guest/a.ts", 'import { b } from "../../worker/b.ts";'],
  ["worker/platform/stubs.ts", 'import { B } from "../objects/b.ts";'],
  ["worker/platform/log.ts", 'import type { B } from "../objects/b.ts";'],
])("%s may not say %j", (path, source) => {
  expect(floorProblems(tree({ [path]: source }))).toEqual([expect.stringContaining("is not below")]);
});

test("imports may run down, or one way between siblings, and the stubs may name the objects", () => {
  const files = {
    "worker/plans/a.ts": 'import { b } from "../booking/b.ts";\nimport { c } from "../../domain/api/c.ts";',
    "worker/booking/b.ts": 'import { d } from "../platform/stubs.ts";',
    "worker/platform/stubs.ts": 'import type { E } from "../objects/e.ts";',
  };
  expect(floorProblems(tree(files))).toEqual([]);
});

test("a circle of folders is named with the imports that make it, though no files form one", () => {
  const files = {
    "web/admin/a/one.ts": 'import { b } from "../b/one.ts";',
    "web/admin/b/two.ts": 'import type { C } from "../c.ts";',
    "web/admin/c.ts": 'import { a } from "./a/two.ts";',
  };
  expect(floorProblems(tree(files))).toEqual([
    "A circle runs through web/admin/a, web/admin/b, web/admin/c.ts: web/admin/a/one.ts imports web/admin/b/one.ts; web/admin/b/two.ts imports web/admin/c.ts; web/admin/c.ts imports web/admin/a/two.ts.",
  ]);
});

test("a catalog that is absent, or that tsc would not compare with the English one, is named", () => {
  const files = {
    "web/a/strings/en.ts": "export const en = {};",
    "web/a/strings/ja.ts": "export const ja: typeof en = {};",
    "web/a/strings/de.ts": "export const de = {};",
  };
  expect(catalogProblems(tree(files), ["en", "ja", "de", "fr"])).toEqual([
    "web/a/strings/de.ts must declare `export const de: typeof en`.",
    "web/a/strings/fr.ts is missing.",
  ]);
});

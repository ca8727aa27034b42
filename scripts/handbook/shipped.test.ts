// The manuals that come with the app must stay true of it.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { currentWordingsOf } from "../../domain/handbook/manual.ts";
import { MANUAL_TYPES } from "../../domain/handbook/vocabulary.ts";
import { ROOT } from "../paths.ts";
import { readFolder } from "./folder.ts";
import { SHIPPED_HANDBOOK } from "./settings.ts";

const { edition, problems, warnings } = readFolder(SHIPPED_HANDBOOK.folder);
const manuals = edition?.manuals.map(({ manual }) => manual) ?? [];

const catalogsIn = (locale) =>
  globSync(`{web,domain}/**/strings/${locale}.ts`, { cwd: ROOT })
    .map((path) => readFileSync(join(ROOT, path), "utf8"))
    .join("\n");

test("they are sound, and of every kind", () => {
  expect({ problems, warnings }).toEqual({ problems: undefined, warnings: [] });
  expect(new Set(manuals.map(({ manualType }) => manualType))).toEqual(new Set(MANUAL_TYPES));
});

test.each(["en", "ja"])("what they set in bold is on a screen, in %s", (locale) => {
  const catalogs = catalogsIn(locale);
  const labels = manuals.flatMap((manual) => {
    const [, wording] = currentWordingsOf(manual).find(([language]) => language === locale);
    const text = JSON.stringify({ ...wording, translations: undefined });
    return [...text.matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => ({ slug: manual.slug, label }));
  });
  expect(labels.length).toBeGreaterThan(0);
  expect(labels.filter(({ label }) => !catalogs.includes(`"${label}"`))).toEqual([]);
});

import { expect, test } from "vitest";
import { describeIn } from "../api/wording.ts";
import { causeOf } from "./finding.ts";
import { fileOf, manualFile, manualText, outlineFile } from "./testing/files.ts";
import { uploadOf } from "./upload.ts";
import { MANUAL_TYPES } from "./vocabulary.ts";

const TEXT = `---
slug: opening
title: Opening the desk
summary: 受付を開けます。
manualType: checklist
section: desk
visibility: staff
version: 1.10
updatedAt: 2038-06-15
steps:
  - title: Sign in
    instruction: |
      Use your key.
      Not another's.
    durationMinutes: 2
  - Unlock the door.
---
More **words**.
`;

const read = (text) => uploadOf([typeof text === "string" ? fileOf("a.md", text) : { path: "a.md", bytes: text }]);
const sourceOf = (text) => read(text).edition.manuals[0];
const said = (findings) => findings.map((each) => `${each.path}:${each.line}: ${causeOf(each, describeIn("en"))}`);

test("a manual is read as it was typed", () => {
  expect(sourceOf(TEXT).manual).toMatchObject({
    version: "1.10",
    updatedAt: "2038-06-15",
    status: "published",
    body: "More **words**.",
    steps: [
      { title: "Sign in", instruction: "Use your key.\nNot another's.", durationMinutes: 2 },
      { instruction: "Unlock the door." },
    ],
  });
});

test.each(MANUAL_TYPES)("%s is a kind of manual", (manualType) => {
  expect(sourceOf(manualText("a", { manualType })).manual.manualType).toBe(manualType);
});

const dated = (date) => TEXT.replace("2038-06-15", date);

test.each([
  ["a byte-order mark", `\uFEFF${TEXT}`],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["UTF-16", new Uint8Array(Buffer.from(`\uFEFF${TEXT}`, "utf16le"))],
  ["trailing spaces", TEXT.replaceAll("\n", " \n")],
  ["no last line end", TEXT.trimEnd()],
  ["decomposed kana", TEXT.normalize("NFD")],
  ["a comment", TEXT.replace("slug:", "# A comment\nslug:")],
  ["another order of keys", TEXT.replace("slug: opening\n", "").replace("steps:", "slug: opening\nsteps:")],
  ["an empty key", TEXT.replace("steps:", "audience:\ntags: []\nsteps:")],
  ...['"2038-06-15"', "2038/6/15", "2038.06.15", "2038年6月15日", "15 June 2038", "June 15, 2038", "15/06/2038"]
    .concat("2038-06-15T00:00:00Z", "2038-06-15T00:00:00.000Z", "2038-06-15 09:00:00 +09:00", "2038-6-15")
    .map((date) => [date, dated(date)]),
])("%s makes no difference", (_, text) => {
  expect(read(text).problems).toBeUndefined();
  expect(sourceOf(text).hash).toBe(sourceOf(TEXT).hash);
});

test.each([
  ["a word of a step", TEXT.replace("Unlock", "Open")],
  ["a word of the body", TEXT.replace("More", "Fewer")],
  ["the date", dated("2038-06-16")],
  ["the visibility", TEXT.replace("staff", "admin")],
])("%s changes the hash", (_, text) => {
  expect(sourceOf(text).hash).not.toBe(sourceOf(TEXT).hash);
});

test.each([
  [TEXT.replace("checklist", "poem"), /^a.md:5: manualType: Choose one of: procedure/],
  [TEXT.replace("visibility: staff\n", ""), /^a.md:1: visibility: /],
  [TEXT.replace("section:", "chaptre: x\nsection:"), /^a.md:6: chaptre: There is no such key/],
  [TEXT.replace("Minutes: 2", "Minutes: two"), /^a.md:15: steps.1.durationMinutes: .*whole/],
  [TEXT.replace("- Unlock the door.", "- title: No instruction"), /^a.md:16: steps.2.instruction: /],
  [TEXT.replace("Opening the desk", "Opening: the desk"), /^a.md:3: .*colon/],
  [TEXT.replace("Opening the desk", "Room #2"), /^a.md:3: .*would be dropped/],
  [TEXT.replace("section: desk", "section: desk\nsection: bar"), /^a.md:7: .*twice/],
  [TEXT.replace("    durationMinutes", "\tdurationMinutes"), /^a.md:15: /],
  [TEXT.replace("section: ", "section："), /^a.md:6: .*full-width colon/],
  [TEXT.replace("section: ", "section:\u00a0"), /^a.md:6: .*no-break space/],
  [TEXT.replace("    durationMinutes", "\u3000\u3000durationMinutes"), /^a.md:15: .*full-width/],
  [TEXT.replace("- Unlock", "-\u3000Unlock"), /^a.md:16: .*full-width/],
  [TEXT.replace("slug: opening", "slug: search"), /^a.md:2: slug: .*another page/],
  [TEXT.replace("steps:", "operationFlow: none\nflowOrder: 1\nsteps:"), /^a.md:10: operationFlow: .*no such flow/],
  [dated("2038-02-30"), /^a.md:9: updatedAt: /],
  [dated("06/07/2038"), /^a.md:9: updatedAt: .*two ways/],
  [TEXT.replace("More", "<<<<<<< HEAD\nMore"), /^a.md:18: A merge conflict/],
  [TEXT.replace("---\nMore", "More"), /^a.md:1: .*no closing line/],
  ["# Only a heading", /^a.md:1: A manual begins with/],
  ["", /^a.md:1: A manual begins with/],
  [TEXT + "x".repeat(210_000), /^a.md:1: .*at most 200 kB/],
  [TEXT + "x\n\n".repeat(60_000), /^a.md:1: .*more text than can be stored/],
])("a broken file is named with its line and cause (%#)", (text, expected) => {
  expect(said(read(text).problems)).toEqual([expect.stringMatching(expected)]);
});

test("one broken file withholds all, and two files cannot share a slug", () => {
  const upload = uploadOf([manualFile("a"), fileOf("b.md", manualText("a")), manualFile("c")]);
  expect(upload.edition).toBeUndefined();
  expect(said(upload.problems)).toEqual(["b.md:2: slug: a.md has the same value."]);
});

test("the order of the files makes no difference, nor do files that are no manuals", () => {
  const files = [manualFile("a"), manualFile("b"), outlineFile({ sections: [{ key: "desk", title: "Desk" }] })];
  const others = ["_draft.md", ".git/x.md", "photo.png", "_old/a.md"].map((path) => fileOf(path, "no manual"));
  expect(uploadOf([...others, ...files.toReversed()])).toEqual(uploadOf(files));
});

test("a dangling reference and a translation that is behind are warnings, and the translation is not searched", () => {
  const translation = fileOf("ja/a.md", "---\nslug: a\nversion: 0\ntitle: 開店\nsummary: 見本\nsteps: [始める]\n---\n");
  const { edition, warnings } = uploadOf([manualFile("a", { related: ["gone"] }), translation]);
  expect(warnings.map(({ path, reason }) => [path, reason])).toEqual([
    ["a.md", "manual_unknown"],
    ["ja/a.md", "translation_behind"],
  ]);
  expect(edition.manuals[0].search.text).not.toContain("開店");
});

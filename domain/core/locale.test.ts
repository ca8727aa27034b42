import { expect, test } from "vitest";
import { localeOf } from "./locale.ts";

test.each([
  [null, "en"],
  ["JA_jp", "ja"],
  ["jam", "en"],
  ["*", "en"],
  ["ja,en", "ja"],
  ["fr-FR, ja;q=0.8, en;q=0.7", "ja"],
  ["en;q=0.2, ja-JP; q=0.9", "ja"],
  ["en-US,en;q=0.9,ja;q=0.8", "en"],
  ["ja;q=0", "en"],
])("%s is answered in %s", (tags, locale) => {
  expect(localeOf(tags)).toBe(locale);
});

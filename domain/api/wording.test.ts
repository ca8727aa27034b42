import { expect, test } from "vitest";
import { LOCALES } from "../core/locale.ts";
import { isReason } from "../core/routes/parse.ts";
import { coreStrings } from "../core/strings.ts";
import { detailOf, REASONS } from "./wording.ts";

const placeholders = (locale) =>
  Object.fromEntries(
    Object.entries(REASONS[locale]).map(([reason, text]) => [reason, new Set(text.match(/\{\w+\}/g))]),
  );

test.each(LOCALES.filter((locale) => locale !== "en"))("%s has the placeholders that English has", (locale) => {
  expect(placeholders(locale)).toEqual(placeholders("en"));
});

test("every reason's key has the form by which parse tells it from a sentence of zod's", () => {
  expect(Object.keys(REASONS.en).filter((reason) => !isReason(reason))).toEqual([]);
});

test("no Japanese title or reason is left in English", () => {
  const [{ titles }, reasons] = [coreStrings.ja, REASONS.ja];
  expect(Object.values({ ...titles, ...reasons }).filter((text) => !/[ぁ-ん]/.test(text))).toEqual([]);
});

test("types and roles are worded, and what a user wrote is not", () => {
  expect(detailOf({ reason: "wrong_type", values: { expected: "string" } }, "ja")).toBe("文字列で指定してください。");
  expect(detailOf({ reason: "role_too_low", values: { role: "admin" } }, "ja")).toBe("管理者の権限が必要です。");
  expect(detailOf({ reason: "row_unknown", values: { value: "admin" } }, "ja")).toContain("「admin」");
});

import { expect, test } from "vitest";
import { searchTermsOf, searchTextOf } from "./search.ts";

function finds(query, name) {
  const contact = { name, email: "guest@example.com", phone: "090-1234-5678" };
  const text = searchTextOf({ reference: "ABCD0123WXYZ", contact });
  return searchTermsOf(query).some((term) => text.includes(term));
}

test.each([
  ["jose", "José"],
  ["STRAUSS", "Strauß"],
  ["soren", "Søren"],
  ["lukasz", "Łukasz"],
  ["dang", "Đặng"],
  ["山田太郎", "山田　太郎"],
  ["ﾔﾏﾀﾞ", "ヤマダ"],
  ["やまだ", "ヤマダ"],
  ["abcd-o123-wxyz", "Sample"],
  ["GUEST@example", "Sample"],
  ["(090) 1234", "Sample"],
  ["０９０ー１２３４", "Sample"],
])("%s finds the booking of %s", (query, name) => expect(finds(query, name)).toBe(true));

test.each([
  ["ヤマタ", "ヤマダ"],
  ["sampleguest", "Sample"],
  ["room 123", "Sample"],
])("%s does not find the booking of %s", (query, name) => expect(finds(query, name)).toBe(false));

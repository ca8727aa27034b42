import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../core/limits.ts";
import { atWordStarts, matches, readQuery } from "./query.ts";
import { flatten } from "./spelling.ts";
import { isCurrentText, searchTextOf } from "./text.ts";

const SAMPLE = { name: "Sample", email: "guest@example.com", phone: "090-1234-5678" };

const textOf = (contact) => searchTextOf({ reference: "ABCD0123WXYZ", contact: { ...SAMPLE, ...contact } });
const finds = (query, contact) => matches(readQuery(query), textOf(contact));

test.each([
  ["jose", "José"],
  ["STRAUSS", "Strauß"],
  ["soren", "Søren"],
  ["lukasz", "Łukasz"],
  ["dang", "Đặng"],
  ["thora", "Þóra"],
  ["Sample Anna", "Anna Sample"],
  ["Sample, Anna", "Anna Maria Sample"],
  ["anna sam", "Anna Maria Sample"],
  ["A. Sample", "Anna Sample"],
  ["Wu Li", "Li Wu"],
  ["Sample-Example", "Anna Example Sample"],
  ["obrien sean", "Sean O’Brien"],
  ["Joerg Müller", "Müller, Jörg"],
  ["muel", "Müller"],
  ["100%", "Sample 100%"],
  ["-", "Anne-Marie"],
  ["太郎 山田", "山田太郎"],
  ["太郎山田", "山田 太郎"],
  ["髙", "高橋"],
  ["高橋様", "高橋 花子"],
  ["たかはし さん", "タカハシ ハナコ"],
  ["Mrs. Sample", "Anna Sample"],
  ["Dr Sample", "Dr Anna Sample"],
  ["Tel. 09012345678", "Anna"],
  ["たろう　やまだ", "ﾔﾏﾀﾞ ﾀﾛｳ"],
])("%s finds the name %s", (query, name) => expect(finds(query, { name })).toBe(true));

test.each([
  [["Müller", "Mueller", "Muller", "MÜLLER", "Mu\u0308ller"]],
  [["Søren", "Soeren", "Sören", "Soren"]],
  [["Bär", "Baer"]],
  [["Håkon", "Haakon", "Hakon"]],
  [["O'Brien", "O’Brien", "OʼBrien", "O´Brien", "O`Brien", "OBrien", "O Brien"]],
  [["Anne-Marie", "Anne‐Marie", "Anne–Marie", "Anne Marie", "Annemarie", "AnneーMarie", "Anne\u00adMarie"]],
  [["Gal·la", "Galla", "Gal.la"]],
  [["ジョン・スミス", "ｼﾞｮﾝ･ｽﾐｽ", "ジョン＝スミス", "じょん すみす", "ジョンスミス", "ｼﾞﾖﾝ ｽﾐｽ"]],
  [["ユーコ", "ﾕｰｺ", "ユ-コ", "ゆーこ"]],
  [["山田太郎", "山田　太郎"]],
  [["髙橋", "高橋"]],
  [["山﨑", "山崎", "山嵜"]],
  [["渡辺", "渡邊", "渡邉", "渡邉\u{e0101}"]],
  [["斉藤", "斎藤", "齋藤", "齊藤"]],
  [["𠮷田", "吉田"]],
  [["佐々木", "佐佐木"]],
  [["竹ヶ原", "竹ケ原"]],
])("each of the names %j finds the others", (names) => {
  expect(
    names.flatMap((query) => names.filter((name) => !finds(query, { name })).map((name) => [query, name])),
  ).toEqual([]);
});

test.each([
  [["+49 171 5550101", "0171 5550101", "0049 171 5550101", "+49 (0)171 555-0101", "491715550101", "0171/5550101"]],
  [["+81 90-1234-5678", "090-1234-5678", "０９０ー１２３４ー５６７８", "+81 090 1234 5678", "9012345678"]],
  [["+1 (202) 555-0101", "202.555.0101", "1-202-555-0101"]],
  [["+39 06 5550 1010", "06 5550 1010"]],
  [["+353 87 555 0101", "087 555 0101"]],
])("each of the numbers %j finds the others", (phones) => {
  const missed = phones.flatMap((query) => phones.filter((phone) => !finds(query, { phone })).map((to) => [query, to]));
  expect(missed).toEqual([]);
});

test.each([
  ["0171 555", { phone: "+49 171 5550101" }],
  ["017", { phone: "+49 171 5550101" }],
  ["+49 171", { phone: "0171 5550101" }],
  ["tel:+49-171-5550101", { phone: "0171 5550101" }],
  ["0171 555 sample", { phone: "+49 171 5550101" }],
  ["(090) 1234", {}],
  ["345", {}],
  ["GUEST@example", {}],
  ["<guest@example.com>", {}],
  ['"Other, Name" <Guest@Example.com>', {}],
  ["Other ＜guest@example.com＞", {}],
  ["mailto:guest%40example.com?subject=Hello", {}],
  ["Other <mailto:guest@example.com>", {}],
  ["mailto:100%@example.com", { email: "100%@example.com" }],
  ["guest@example.com;", {}],
  ["sample guest@example。com", {}],
  ["o’brien@example.com", { email: "o'brien@example.com" }],
  ["annemarie@", { email: "anne-marie@example.com" }],
  ["müller", { email: "mueller@example.com" }],
  ["abcd-o123-wxyz", {}],
  ["#ABCD0123WXYZ", {}],
  ["0123-WXYZ", {}],
  ["# oi23 wx", {}],
  ["cd-01", {}],
  ["みほん", { name: "見本", reading: "ミホン ハナコ" }],
  ["ハナコ 見本", { name: "見本", reading: "みほん はなこ" }],
])("%s finds %j", (query, contact) => expect(finds(query, contact)).toBe(true));

test.each([
  ["ヤマタ", { name: "ヤマダ" }],
  ["sampleguest", {}],
  ["room 123", {}],
  ["Anna Other", { name: "Anna Sample" }],
  ["Sample A", { name: "Sample D" }],
  ["Sue", { name: "Susan" }],
  ["oil", { phone: "0111 5550101" }],
  ["+44 171 5550101", { phone: "+49 171 5550101" }],
  ["Sample <other@example.com>", {}],
  ["a.b@example.com", { email: "ab@example.com" }],
  ["%", {}],
  ["'", {}],
  ["\u0301", {}],
])("%s does not find %j", (query, contact) => expect(finds(query, contact)).toBe(false));

const awkward = fc.string({ unit: fc.constantFrom(..."aeuü'’-.@<>#+0 1髙々ーｶﾞ"), minLength: 1, maxLength: 20 });

test("any part of a name or an address finds it", () => {
  fc.assert(
    fc.property(awkward, awkward, awkward, fc.constantFrom("name", "email"), (before, part, after, field) => {
      const whole = before + part + after;
      fc.pre(flatten(part) !== "" && flatten(whole).includes(flatten(part)));
      return finds(part, { [field]: whole });
    }),
    { numRuns: 2000 },
  );
});

test("a word's start is told from its middle", () => {
  const starts = (name) => matches(atWordStarts(readQuery("ann")), textOf({ name }));
  expect(["Anna Sample", "Mary-Ann", "Johanna"].map(starts)).toEqual([true, true, false]);
});

test("the longest query has few enough forms for a statement", () => {
  const query = atWordStarts(readQuery("Jörg-Müeller 0049 171 5550101 ".repeat(20).slice(0, LIMITS.search)));
  expect(query.flat(2).length).toBeLessThan(80);
});

test("an erased text holds the reference alone, and is told from an earlier release's", () => {
  const erased = searchTextOf({ reference: "ABCD0123WXYZ", contact: null });
  expect([erased.trim(), isCurrentText(erased), isCurrentText("abcd0123wxyz\n\n\n")]).toEqual([
    "abcd0123wxyz",
    true,
    false,
  ]);
});

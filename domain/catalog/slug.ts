import { LIMITS } from "../core/limits.ts";

const KANA_ROWS = {
  "": "あいうえお",
  k: "かきくけこ",
  g: "がぎぐげご",
  s: "さしすせそ",
  z: "ざじずぜぞ",
  t: "たちつてと",
  d: "だぢづでど",
  n: "なにぬねの",
  h: "はひふへほ",
  b: "ばびぶべぼ",
  p: "ぱぴぷぺぽ",
  m: "まみむめも",
  y: "や・ゆ・よ",
  r: "らりるれろ",
  w: "わゐ・ゑを",
  // Small kana are marked, since they replace the vowel before them.
  "<": "ぁぃぅぇぉ",
  "<y": "ゃ・ゅ・ょ",
};

const SPELLINGS: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(KANA_ROWS).flatMap(([onset, row]) => [...row].map((kana, at) => [kana, onset + "aiueo"[at]])),
  ),
  ...{ し: "shi", じ: "ji", ち: "chi", ぢ: "ji", つ: "tsu", づ: "zu", ふ: "fu", ゔ: "vu", ん: "n", っ: ">" },
  ...{ ー: "", "・": " ", ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", "'": "", "’": "" },
};

const KATAKANA_OFFSET = 0x60;

function romanised(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
    .replace(/./gu, (letter) => SPELLINGS[letter] ?? letter)
    .replace(/(sh|ch|j)i<y/g, "$1")
    .replace(/[aiueo]?</g, "")
    .replace(/>(.?)/g, "$1$1")
    .normalize("NFD")
    .replace(/\p{M}/gu, "");
}

/** A free short name. Where a name cannot be spelt in a to z (kanji cannot), it begins with `stem`. */
export function slugOf(name: string, stem: string, taken: readonly string[]): string {
  if (name.trim() === "") return "";
  const spelt = romanised(name);
  const words = spelt.match(/[a-z0-9]+/g) ?? [];
  const isWhole = words.length > 0 && !/[^\P{L}a-z]/u.test(spelt);
  const roomForNumber = 5;
  const base = (isWhole ? words : [stem, ...words])
    .join("-")
    .slice(0, LIMITS.slug - roomForNumber)
    .replace(/-$/, "");
  let slug = words.length > 0 ? base : `${base}-1`;
  for (let number = 2; taken.includes(slug); number++) slug = `${base}-${number}`;
  return slug;
}

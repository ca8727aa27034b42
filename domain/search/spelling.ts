// The ways in which one name is written.
import { fold } from "../core/text/folding.ts";
import { everydayKanji } from "./kanji.ts";

/** Unicode counts some of these as letters. */
export const APOSTROPHES = /['`´‘’‛′ʹʻʼʽʾʿ＇]/g;

const SPELT_OUT: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa" };

/** Letters that a keyboard may lack, and kana that sound alike or are often written full size. */
const STAND_INS: Record<string, string> = {
  ...{ æ: "ae", œ: "oe", þ: "th", ð: "d", ħ: "h", ヂ: "ジ", ヅ: "ズ", ヰ: "イ", ヱ: "エ" },
  ...Object.fromEntries([..."ァィゥェォッャュョヮヵヶ"].map((small, at) => [small, "アイウエオツヤユヨワカケ"[at]])),
};

/** Folded and without spaces, but with its punctuation. */
export const flatten = (text: string): string => fold(text).replace(/\s/g, "");

/** The folded words. The long-vowel mark is dropped, since it is also typed for a hyphen and a hyphen for it. */
export const wordsOf = (text: string): string[] =>
  everydayKanji(fold(text.replace(APOSTROPHES, " ")))
    .replace(/[^ -~]/g, (letter) => STAND_INS[letter] ?? letter)
    .replaceAll("ー", "")
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];

/** Müller as mueller. */
export const withUmlautsSpeltOut = (text: string): string =>
  text
    .normalize("NFC")
    .toLowerCase()
    .replace(/[äöüøå]/g, (letter) => SPELT_OUT[letter] ?? letter);

/** A folded mueller as muller, which is also what Müller folds to. */
export const withUmlautsShortened = (word: string): string => word.replace(/([aou])e|(a)a/g, "$1$2");

/** Scripts in which a name is written with or without a space between its parts. */
export const isUnspaced = (word: string): boolean => /^[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}]+$/u.test(word);

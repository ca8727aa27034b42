/** Letters that Unicode does not take apart into a base and a mark. */
const PLAIN_LETTERS: Record<string, string> = { ς: "σ", ø: "o", ł: "l", đ: "d" };
const HIRAGANA_TO_KATAKANA = 0x60;

/** Text as a search compares it: case, width, Latin accents and the kind of kana make no difference. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replace(/[ςøłđ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + HIRAGANA_TO_KATAKANA));

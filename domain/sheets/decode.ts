import { type Refusal, refuse } from "../core/refusal.ts";
import type { Encoding } from "./limits.ts";

export interface Decoded {
  text: string;
  encoding: Encoding;
}

const MARKS: [Encoding, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
/** Zip (xlsx, ods, numbers), the older Excel container, and gzip. */
const WORKBOOKS = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0],
  [0x1f, 0x8b],
];
const SNIFF_BYTES = 4096;

const KANA_OR_WORD = /[ぁ-ヶ]|(?<![A-Za-z一-鿿])[一-鿿]{2,}(?![A-Za-z一-鿿])|[一-鿿][ 　][一-鿿]/;
const LONE_KANJI = /(?<![A-Za-z\P{ASCII}])[一-鿿](?![A-Za-z\P{ASCII}])/u;
/** What other code pages look like in Windows-1252: long runs, symbols inside words, capitals after small letters. */
const NOT_WESTERN =
  /[\x80-\x9fƒˆ˜¤¦¨¬¯¸]|[^\p{ASCII}\s]{4}|\p{L}[†‡‰‚„£¥§±³¶¹¼¾¿÷]\p{L}|[£¥³¹][a-z]|[a-z][ŠŽŸŒÀ-Þ]|[A-Z][ŠŽŸŒÀ-Þ][a-z]|Ã[\xa0-\xbf]/u;

export const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);

function decodeAs(bytes: Uint8Array, encoding: Encoding): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: false }).decode(bytes);
  } catch {
    return null;
  }
}

/** Digits and separators have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | null {
  const head = bytes.subarray(0, SNIFF_BYTES);
  const zerosAt = (side: number): number => head.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < Math.max(head.length / 16, 3 * Math.min(even, odd))) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Many files are valid in both code pages, so each must also read like its language. */
function codePageOf(bytes: Uint8Array): Encoding | null {
  // Kana and the common kanji start with such a byte, which Chinese, Korean and Cyrillic text hardly has.
  const hasLeadByte = bytes.some((byte) => byte >= 0x81 && byte <= 0x9f);
  const japanese = (hasLeadByte && decodeAs(bytes, "shift_jis")) || "";
  if (KANA_OR_WORD.test(japanese)) return "shift_jis";
  const western = decodeAs(bytes, "windows-1252");
  return western === null || NOT_WESTERN.test(western) || LONE_KANJI.test(japanese) ? null : "windows-1252";
}

const BINARY = refuse("invalid_input", "sheet_binary");

export function decode(bytes: Uint8Array, chosen?: Encoding): Decoded | Refusal {
  if (bytes.length === 0) return refuse("invalid_input", "sheet_empty");
  if (WORKBOOKS.some((mark) => startsWith(bytes, mark))) return refuse("invalid_input", "sheet_workbook");
  const stated = MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ?? chosen ?? unmarkedUtf16(bytes);
  if (!stated?.startsWith("utf-16") && bytes.subarray(0, SNIFF_BYTES).includes(0)) return BINARY;
  const encoding = stated ?? (decodeAs(bytes, "utf-8") === null ? codePageOf(bytes) : "utf-8");
  if (!encoding) return refuse("invalid_input", "sheet_encoding_unclear", { field: "encoding" });
  const text = decodeAs(bytes, encoding);
  if (text === null)
    return refuse("invalid_input", "sheet_encoding_wrong", { field: "encoding", values: { encoding } });
  if (text.startsWith("%PDF") || text.includes("\0")) return BINARY;
  // Old programs end a file with Ctrl-Z, and a file that was marked twice keeps one mark.
  return { text: (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/^\uFEFF+/, ""), encoding };
}

import { readReference } from "../../../domain/core/reference.ts";

/** What a manage link carries. A part that is missing or unreadable is null. */
export interface Pasted {
  reference: string | null;
  token: string | null;
}

const INVISIBLE = /\p{Cf}/gu;
/** A token is 32 hex digits, so whatever follows them belongs to the text around the link. */
const TOKEN_IN_LINK = /[?#&;]token=([0-9a-f]{1,32})/i;
const REFERENCE_IN_LINK = /\/manage\/([\w-]+)/i;

/** Undoes the wrapping of mail scanners, which put the real link, percent-encoded, inside one of their own. */
function unwrap(text: string): string {
  const decoded = text.replace(/%([2-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return decoded === text ? text : unwrap(decoded);
}

/** Mail programs break long lines, and start each with `>` in a reply. An empty line still ends the link. */
const joinLines = (text: string): string => text.replace(/\r?\n[> \t]*(?=[^\s>])/g, "");

const tidy = (text: string): string => text.normalize("NFKC").replace(INVISIBLE, "").trim();

/** A manage link as people paste it: alone, inside a sentence, broken over lines or wrapped by a mail scanner. */
export function readLink(pasted: string): Pasted {
  const link = unwrap(joinLines(tidy(pasted)));
  return {
    reference: readReference(REFERENCE_IN_LINK.exec(link)?.[1] ?? link),
    token: TOKEN_IN_LINK.exec(link)?.[1]?.toLowerCase() ?? null,
  };
}

/** A token as people type or paste it: any case or width, spaced, quoted, O for 0, or with the link still in front. */
export function readToken(typed: string): string | null {
  const token = tidy(typed)
    .toLowerCase()
    .replace(/^token[=:]/, "")
    .replace(/[\s\p{P}<>−ー]/gu, "")
    .replaceAll("o", "0")
    .replace(/[il]/g, "1");
  return readLink(typed).token ?? (/^[0-9a-f]+$/.test(token) ? token : null);
}

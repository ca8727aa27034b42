import { readReference } from "../../../domain/booking/reference.ts";

/** What a manage link carries. A part that is missing or unreadable is null. */
export interface Pasted {
  reference: string | null;
  token: string | null;
}

const INVISIBLE = /\p{Cf}/gu;
/** A token is base64url, so whatever else follows it belongs to the text around the link. */
const TOKEN_IN_LINK = /[?#&;]token=([\w-]+)/i;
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
    token: TOKEN_IN_LINK.exec(link)?.[1] ?? null,
  };
}

/** A token as people type or paste it: spaced, quoted, full-width, or with the link still in front. Case matters. */
export function readToken(typed: string): string | null {
  const token = tidy(typed)
    .replace(/^token[=:]/i, "")
    .replace(/[\s"'<>“”「」.,。]/g, "")
    .replace(/[\p{Pd}−ー]/gu, "-");
  return readLink(typed).token ?? (/^[\w-]+$/.test(token) ? token : null);
}

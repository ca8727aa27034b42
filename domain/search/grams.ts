// The pieces of text that the index knows rows by: three Latin letters or digits, two kana, or one kanji.

export const BUCKETS = 1024;
/** Tells apart the grams that share a bucket. */
export const LABELS = 1024;

/** A hash, below `BUCKETS * LABELS`. */
export type Gram = number;

export const bucketOf = (gram: Gram): number => Math.floor(gram / LABELS);

const GRAM_WEIGHT = 3;
const SPACE = 0x20;
const FIRST_KANJI = 0x3400;
const PRIVATE_USE = 0xe000;

/** The larger a script, the more one character says. */
function weightOf(code: number): number {
  if (code < 0x80) return 1;
  return code < FIRST_KANJI ? 2 : GRAM_WEIGHT;
}

/** Where the gram that starts here ends, or 0 if there is none. A space or line break can only lead one. */
function endOf(text: string, start: number): number {
  for (let at = start, weight = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE && at > start) break;
    weight += weightOf(code);
    if (weight >= GRAM_WEIGHT) return at + 1;
  }
  return 0;
}

function hashOf(text: string, start: number, end: number): Gram {
  let hash = 0;
  for (let at = start; at < end; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0) % (BUCKETS * LABELS);
}

export function gramsIn(text: string): Gram[] {
  const grams: Gram[] = [];
  for (let start = 0; start < text.length; start++) {
    const end = endOf(text, start);
    if (end > 0) grams.push(hashOf(text, start, end));
  }
  return grams;
}

/** Grams that any text with this form has. Those that overlap would add little, so only the last one may. */
export function gramsCovering(form: string): Gram[] {
  const grams: Gram[] = [];
  for (let start = 0, covered = 0; start < form.length; start++) {
    const end = endOf(form, start);
    if (end <= covered || (start < covered && endOf(form, start + 1) > 0)) continue;
    grams.push(hashOf(form, start, end));
    covered = end;
  }
  return grams;
}

/** A service as a text of one gram, so that the index can narrow by it as by a word. */
export const serviceForm = (serviceId: number): string => String.fromCharCode(PRIVATE_USE + serviceId);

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

/** Grams side by side, from the end, where the forms of a number agree. Only the one at the start may overlap. */
function gramsCovering(form: string): Gram[] {
  const grams: Gram[] = [];
  for (let start = form.length - 1, uncovered = form.length; start >= 0; start--) {
    const end = endOf(form, start);
    if (end === 0 || (end > uncovered && start > 0)) continue;
    grams.unshift(hashOf(form, start, end));
    uncovered = start;
  }
  return grams;
}

function spread(grams: Gram[], most: number): Gram[] {
  if (grams.length <= most) return grams;
  const step = (grams.length - 1) / Math.max(1, most - 1);
  return Array.from({ length: most }, (_, index) => grams[grams.length - 1 - Math.round(index * step)] ?? 0);
}

/** At most so many of a form's grams, from all along it. Of a domain, which many share, only the first is taken. */
export function tellingGrams(form: string, most: number): Gram[] {
  const [, local, domain] = /^(.+@)(.{3,})$/s.exec(form) ?? [];
  if (!local || !domain) return spread(gramsCovering(form), most);
  return [...spread(gramsCovering(local), most - 1), ...gramsCovering(domain).slice(0, 1)];
}

/** A service as a text of one gram, so that the index can narrow by it as by a word. */
export const serviceForm = (serviceId: number): string => String.fromCharCode(PRIVATE_USE + serviceId);

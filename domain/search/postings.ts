// Which rows of one block have which gram. A bucket's part is a text: for each gram a space, its label and its slots.
import { BUCKETS, bucketOf, type Gram, gramsIn, LABELS, tellingGrams } from "./grams.ts";
import type { Query } from "./query.ts";

/** Rows in a block. A row's place in its block is its slot. */
export const BLOCK_ROWS = 512;

const BITS_PER_DIGIT = 5;
const BASE = 2 ** BITS_PER_DIGIT;
const ZERO = "0".charCodeAt(0);
/** Slots are pairs of digits or, if that is shorter, a bitmap. Its odd length tells which. */
const BITMAP_LENGTH = Math.ceil(BLOCK_ROWS / BITS_PER_DIGIT);
/** Each costs a bucket's reading, and a few find nearly as few rows as all would. */
const MOST_GRAMS = { inQuery: 12, inForm: 5 };

export const EVERY_SLOT = Array.from({ length: BLOCK_ROWS }, (_, slot) => slot);

const pairOf = (value: number): string => String.fromCharCode(ZERO + Math.floor(value / BASE), ZERO + (value % BASE));
const digitAt = (text: string, at: number): number => text.charCodeAt(at) - ZERO;
const pairAt = (text: string, at: number): number => digitAt(text, at) * BASE + digitAt(text, at + 1);

function pack(slots: readonly number[]): string {
  if (2 * slots.length < BITMAP_LENGTH) return slots.map(pairOf).join("");
  const codes = Array<number>(BITMAP_LENGTH).fill(ZERO);
  for (const slot of slots) {
    const at = Math.floor(slot / BITS_PER_DIGIT);
    codes[at] = (codes[at] ?? ZERO) + 2 ** (slot % BITS_PER_DIGIT);
  }
  return String.fromCharCode(...codes);
}

function has(packed: string, slot: number): boolean {
  if (packed.length === BITMAP_LENGTH)
    return ((digitAt(packed, Math.floor(slot / BITS_PER_DIGIT)) >> (slot % BITS_PER_DIGIT)) & 1) === 1;
  for (let at = 0; at < packed.length; at += 2) if (pairAt(packed, at) === slot) return true;
  return false;
}

function unpack(packed: string): number[] {
  const slots: number[] = [];
  if (packed.length !== BITMAP_LENGTH) for (let at = 0; at < packed.length; at += 2) slots.push(pairAt(packed, at));
  else
    for (let at = 0; at < BITMAP_LENGTH; at++)
      for (let bits = digitAt(packed, at), slot = at * BITS_PER_DIGIT; bits > 0; bits >>= 1, slot++)
        if (bits & 1) slots.push(slot);
  return slots;
}

/** Each bucket's part, for texts in the order of their slots. Equal texts give equal parts. */
export function postingsOf(texts: readonly (readonly [slot: number, text: string])[]): string[] {
  const slotsOf = new Map<Gram, number[]>();
  for (const [slot, text] of texts) {
    for (const gram of gramsIn(text)) {
      const slots = slotsOf.get(gram);
      if (!slots) slotsOf.set(gram, [slot]);
      else if (slots.at(-1) !== slot) slots.push(slot);
    }
  }
  const parts = Array<string>(BUCKETS).fill("");
  for (const gram of Int32Array.from(slotsOf.keys()).sort())
    parts[bucketOf(gram)] += ` ${pairOf(gram % LABELS)}${pack(slotsOf.get(gram) ?? [])}`;
  return parts;
}

/** A part as it would be had these slots been empty. */
export const without = (part: string, slots: ReadonlySet<number>): string =>
  part.replace(/( ..)(\S*)/g, (_, label: string, packed: string) => {
    const kept = unpack(packed).filter((slot) => !slots.has(slot));
    return kept.length > 0 ? label + pack(kept) : "";
  });

/** A query with each form as grams. A term that is too short for one is left out, since any row may have it. */
export type GramQuery = Gram[][][][];

export function gramQueryOf(query: Query): GramQuery {
  const share = Math.min(MOST_GRAMS.inForm, Math.max(2, Math.ceil(MOST_GRAMS.inQuery / query.flat(2).length)));
  return query.map((reading) =>
    reading
      .map((term) => term.map((form) => tellingGrams(form, share)))
      .filter((term) => term.every((grams) => grams.length > 0)),
  );
}

/** False where a single letter or two, which have no gram, are enough to match. */
export const narrows = (query: Query): boolean => gramQueryOf(query).every((reading) => reading.length > 0);

function packedIn(part: string, gram: Gram): string {
  const label = ` ${pairOf(gram % LABELS)}`;
  const start = part.indexOf(label);
  if (start < 0) return "";
  const end = part.indexOf(" ", start + 1);
  return part.slice(start + label.length, end < 0 ? undefined : end);
}

type PartOf = (bucket: number) => string;

/** The slots of each of a form's grams, the fewest first; null if no row has one of them. */
function packedOf(grams: readonly Gram[], partOf: PartOf): string[] | null {
  const found: string[] = [];
  for (const gram of grams) {
    const packed = packedIn(partOf(bucketOf(gram)), gram);
    if (packed === "") return null;
    found.push(packed);
  }
  return found.sort((a, b) => a.length - b.length);
}

const sizeOf = (term: string[][]): number => term.reduce((sum, [fewest = ""]) => sum + fewest.length, 0);

function slotsOfReading(reading: Gram[][][], partOf: PartOf): number[] {
  const terms: string[][][] = [];
  for (const term of reading) {
    const forms = term.map((grams) => packedOf(grams, partOf)).filter((form) => form !== null);
    if (forms.length === 0) return [];
    terms.push(forms);
  }
  const [rarest] = terms.sort((a, b) => sizeOf(a) - sizeOf(b));
  const slots = rarest ? ([] as number[]).concat(...rarest.map(([fewest = ""]) => unpack(fewest))) : EVERY_SLOT;
  return slots.filter((slot) => terms.every((forms) => forms.some((form) => form.every((each) => has(each, slot)))));
}

/** Every slot of a block whose text matches, some perhaps twice, and a few whose text does not. */
export const candidateSlots = (query: GramQuery, partOf: PartOf): number[] =>
  ([] as number[]).concat(...query.map((reading) => slotsOfReading(reading, partOf)));

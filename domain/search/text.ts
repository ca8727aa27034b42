// What a row is found by: its `search_text`, one form to a line.
import { digitsOf, readInternational } from "./phone.ts";
import { APOSTROPHES, flatten, isUnspaced, withUmlautsShortened, withUmlautsSpeltOut, wordsOf } from "./spelling.ts";

export interface Searchable {
  reference: string;
  contact: { name: string | null; email: string | null; phone: string | null; reading?: string | null } | null;
}

/** The reference, name, address and digits, which every release has stored. */
const LITERAL_LINES = 4;

/** Each spelling with a space before every word, which marks where it starts, and closed up. */
function nameLines(name: string): string[] {
  const words = wordsOf(name);
  const spellings = [words, wordsOf(withUmlautsSpeltOut(name)), words.map(withUmlautsShortened)];
  const lines = spellings.flatMap((each) => [each.map((word) => ` ${word}`).join(""), each.join("")]);
  return words.every(isUnspaced) ? [...lines, words.toReversed().join("")] : lines;
}

function addressLines(email: string): string[] {
  const plain = flatten(email.replace(APOSTROPHES, "'"));
  return [plain, plain.replace(/['-]/g, "")];
}

/** The space keeps the national form from passing for a number that was given without a country. */
function phoneLines(phone: string): string[] {
  const number = readInternational(phone);
  return number ? [`+${number.country}${number.national}`, ` 0${number.national}`] : [];
}

export function searchTextOf({ reference, contact }: Searchable): string {
  const [name, email, phone] = [contact?.name ?? "", contact?.email ?? "", flatten(contact?.phone ?? "")];
  const literal = [flatten(reference), flatten(name), flatten(email), digitsOf(phone)];
  const names = contact?.reading ? [name, contact.reading] : [name];
  const others = new Set([...names.flatMap(nameLines), ...addressLines(email), ...phoneLines(phone)]);
  return [...literal, ...[...others].filter((line) => line && !literal.includes(line)), ""].join("\n");
}

/** False for a text of an earlier release, which is about to be written again. */
export const isCurrentText = (searchText: string): boolean => searchText.split("\n").length > LITERAL_LINES;

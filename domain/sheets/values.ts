// The cells that hold a number or name something.

import type { Mode } from "../catalog/vocabulary.ts";
import { type Reason, type Refusal, refuse } from "../core/refusal.ts";
import { plain } from "./dates.ts";
import { keyOf } from "./headings.ts";
import type { Column } from "./vocabulary.ts";

const QUOTED_CHARACTERS = 60;

export const quoted = (cell: string): string => cell.slice(0, QUOTED_CHARACTERS).toWellFormed();

export const badCell = (field: Column, reason: Reason, cell = ""): Refusal =>
  refuse("invalid_input", reason, { field, values: { value: quoted(cell) } });

export const hasJapanese = (text: string): boolean => /[ぁ-ヶ一-鿿ｦ-ﾟ]/.test(text);

/** A customer's number, such as “10442” or “C-10442”, where a name was expected. */
export const isCode = (text: string): boolean =>
  /\p{Nd}/u.test(text) && (!/\p{L}/u.test(text) || (/\p{Nd}{3}/u.test(text) && /^(?:\p{L}{1,3}\.? )?\S+$/u.test(text)));

/** Undefined for what people and programs write for "nothing". */
export const filled = (cell: string | undefined): string | undefined =>
  cell === undefined || /^(?:[-–—]+|#?n\/?a|null|none|nan|\\n|なし)$/i.test(cell) ? undefined : cell;

export function readCount(cell: string): number | null {
  if (/^\d(?:\.\d+)?e\+?\d\d?$/i.test(cell)) return Number.isInteger(Number(cell)) ? Number(cell) : null;
  const digits = /^\+?(\d+)(?:[.,]0{1,2})? ?(?:名|人|people|persons?|guests?|pax)?$/.exec(plain(cell))?.[1];
  return digits ? Number(digits) : null;
}

export function readMinutes(cell: string): number | null {
  const text = plain(cell);
  const [, hours, minutes = 0] =
    /^(\d{1,2}):([0-5]\d)(?::00)?$/.exec(text) ??
    /^(\d+(?:[.,]\d\d?)?) ?(?:h|hrs?|hours?|std\.?|時間)(?: ?(\d+) ?(?:m|mins?|minutes|分)?)?$/.exec(text) ??
    [];
  if (hours) return Number(hours.replace(",", ".")) * 60 + Number(minutes);
  return readCount(text.replace(/ ?(?:m|mins?\.?|minutes?|minuten|分間?)$/, ""));
}

export function wordFinder<Value extends string>(words: Record<Value, string>): (cell: string) => Value | null {
  const entries = Object.entries<string>(words).flatMap(([value, keys]) =>
    keys.split(" ").map((key) => [key, value as Value] as const),
  );
  const known = new Map(entries);
  return (cell) => known.get(keyOf(cell)) ?? null;
}

export const readMode = wordFinder<Mode>({
  in_person: "inperson onsite vorort 対面 来店",
  phone: "phone byphone telephone telefon 電話",
  online: "online video remote オンライン",
});

export interface Named {
  slug: string;
  name: string;
}

/** By exact slug, else by exact name, else by either however it is spelt. Several matches are never chosen among. */
export function findNamed<Item extends Named>(items: readonly Item[], field: Column, cell: string): Item | Refusal {
  const key = keyOf(cell);
  const tests: ((item: Item) => boolean)[] = [
    ({ slug }) => slug === cell,
    ({ name }) => name === cell,
    ({ slug, name }) => key !== "" && (keyOf(slug) === key || keyOf(name) === key),
  ];
  for (const test of tests) {
    const [match, rival] = items.filter(test);
    if (match) return rival ? badCell(field, "row_name_shared", cell) : match;
  }
  return badCell(field, "row_unknown", cell);
}

// A row is known again by what was read from it. The first release read less from some files, and a row that it has
// imported must still be skipped. So this is its reading, faults included, and must never be mended.
import { firstMeaningOf } from "./headings.ts";
import type { Cells, Column } from "./vocabulary.ts";

const NEEDED: Column[] = ["service", "date", "email"];

function nameIn({ name, firstName, lastName }: Cells): string | undefined {
  const family = lastName ?? name;
  if (name && (lastName || !firstName || name.includes(firstName))) return name;
  const isJapanese = /[ぁ-ヶ一-鿿]/.test(family ?? "");
  return (isJapanese ? [family, firstName] : [firstName, family]).filter(Boolean).join(" ") || undefined;
}

type Reader = (values: readonly string[], present: Cells) => Cells | undefined;

/** None for a file that it refused. The reader gives nothing where the row is read the same today. */
export function firstReaderOf(headings: readonly string[]): Reader | undefined {
  const best = new Map<Column, { position: number; rank: number }>();
  for (const [position, heading] of headings.entries()) {
    const meaning = firstMeaningOf(heading);
    if (meaning && meaning.rank < (best.get(meaning.column)?.rank ?? Infinity))
      best.set(meaning.column, { position, rank: meaning.rank });
  }
  if (!NEEDED.every((column) => best.has(column))) return undefined;
  return (values, present) => {
    const read: Cells = {};
    for (const [column, { position }] of best) if (values[position]) read[column] = values[position];
    const { firstName, lastName, ...cells } = { ...read, name: nameIn(read) };
    const columns = Object.keys({ ...cells, ...present }) as (keyof typeof cells)[];
    return columns.every((column) => cells[column] === present[column]) ? undefined : cells;
  };
}

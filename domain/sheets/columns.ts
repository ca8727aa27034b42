// Which column holds what: as it was said by hand, or else by its heading, or else by its values.
import { isEmail } from "../core/text/contact.ts";
import { anyDayOf, isDate, lacksYear, readDate, splitDateTime } from "./dates.ts";
import { isAboutSomethingElse, isResponse, keyOf, type Meaning, meaningOf } from "./headings.ts";
import { mapped, type ReadOptions } from "./options.ts";
import { readTime, splitRange } from "./times.ts";
import { filled } from "./values.ts";
import { COLUMNS, type Column, CUSTOMER_COLUMNS, type FileKind, letterOf, REPEATABLE } from "./vocabulary.ts";

/** A column of the file. */
export interface Given {
  position: number;
  heading: string;
  /** Its first cells that are not empty. */
  values: string[];
}

type Headed = Given & Meaning;

export interface Layout {
  kind: FileKind;
  /** The surest first. */
  positions: Map<Column, number[]>;
  /** A heading that stands twice. */
  doubled: string | undefined;
  /** The heading that was taken for the date, and that of a column which may be the visit's date instead. */
  rivalDates: { heading: string; other: string } | undefined;
}

const mostly =
  (test: (cell: string) => boolean) =>
  ({ values }: Given): boolean =>
    values.filter(test).length > values.length / 2;

const hasFullDates = mostly((cell) => isDate(cell) && !readTime(cell));
/** A price or a postal code could pass for a date's serial number. */
const hasWrittenDates = mostly((cell) => isDate(cell) && !/^\d+(?:[.,]\d+)?$/.test(cell));
const hasDates = mostly((cell) => !readTime(cell) && (isDate(cell) || lacksYear(cell)));
const hasTimes = mostly((cell) => readTime(splitRange(splitDateTime(cell).time ?? cell)[0] ?? "") !== null);
const hasClockTimes = mostly((cell) => /\d:\d\d|\d時|\d ?[ap]m\b/i.test(cell));
const hasValues = ({ values }: Given): boolean => values.some(filled);

/** The first that passes the strictest test that any passes. */
const firstBy = <Item>(items: Item[], ...tests: ((item: Item) => boolean)[]): Item | undefined =>
  tests.map((test) => items.find(test)).find(Boolean) ?? items[0];

/** The visit's date and time, rather than those of its booking. */
function chooseStart(dates: Headed[], times: Headed[]): { date?: Headed | undefined; time?: Headed | undefined } {
  const isSure = ({ hasTwoMeanings }: Headed): boolean => !hasTwoMeanings;
  // A start may hold the date too.
  const all = [...dates, ...times.filter(hasFullDates)];
  const date = firstBy(all, (each) => isSure(each) && hasDates(each), hasDates, hasValues);
  const isBookedApart = date && isSure(date) && !dates.every(isSure);
  const isWhole = date?.column === "time";
  const left = times.filter((each) => (isSure(each) || !isBookedApart) && !(isWhole && hasFullDates(each)));
  return { date, time: firstBy(left, (each) => isSure(each) && hasTimes(each), hasTimes, hasValues) };
}

function byHeadings(headed: Headed[]): Map<Column, Given[]> {
  const groups = Map.groupBy(
    headed.toSorted((a, b) => a.rank - b.rank),
    ({ column }) => column,
  );
  const chosen = new Map<Column, Given[]>();
  const start = chooseStart(groups.get("date") ?? [], groups.get("time") ?? []);
  for (const column of COLUMNS) {
    const group = groups.get(column) ?? [];
    const one = column === "date" || column === "time" ? start[column] : firstBy(group, hasValues);
    if (one) chosen.set(column, REPEATABLE.includes(column) ? group : [one]);
  }
  return chosen;
}

/** A visit is never before its booking. */
function isLater(other: Given, date: Given): boolean {
  const firstDayOf = ({ values }: Given): number =>
    Math.min(...values.map((cell) => anyDayOf(readDate(cell)) ?? Infinity));
  return firstDayOf(other) > firstDayOf(date);
}

export function layoutOf(columns: Given[], isService: (cell: string) => boolean, options: ReadOptions): Layout {
  const saidOf = ({ position }: Given): Column | null | undefined =>
    mapped(options.mapping?.columns, letterOf(position));
  const said = Map.groupBy(columns, saidOf);
  const open = said.get(undefined) ?? [];
  const headed = open.flatMap((given): Headed[] => {
    const meaning = meaningOf(given.heading);
    return meaning ? [{ ...given, ...meaning }] : [];
  });
  const unknown = open.filter(({ heading }) => !meaningOf(heading) && !isAboutSomethingElse(heading));
  const chosen = byHeadings(headed);
  for (const column of COLUMNS) {
    const byHand = said.get(column);
    if (!byHand) continue;
    chosen.set(column, REPEATABLE.includes(column) ? [...byHand, ...(chosen.get(column) ?? [])] : byHand.slice(0, 1));
  }

  const guess = (column: Column, test: (cell: string) => boolean): void => {
    const [only, other] = unknown.filter(mostly(test));
    if (only && !other && !chosen.has(column)) chosen.set(column, [only]);
  };
  guess("email", isEmail);
  guess("service", isService);
  const responses = open.filter(({ heading }) => isResponse(heading));
  if (responses.length > 0) chosen.set("note", [...(chosen.get("note") ?? []), ...responses]);

  const isOfVisits =
    options.service !== undefined ||
    chosen.has("date") ||
    chosen.has("time") ||
    chosen.get("service")?.some(({ heading }) => !meaningOf(heading)?.isVague) ||
    unknown.some((given) => hasClockTimes(given) || hasWrittenDates(given));
  const kind = options.kind ?? (isOfVisits ? "bookings" : "customers");
  for (const column of chosen.keys())
    if (kind === "customers" && !CUSTOMER_COLUMNS.includes(column)) chosen.delete(column);
  if (options.service !== undefined) chosen.delete("service");

  const isDoubled = (each: Headed): boolean =>
    chosen.has(each.column) &&
    !said.has(each.column) &&
    !["phone", "note"].includes(each.column) &&
    headed.find(({ column, heading }) => column === each.column && keyOf(heading) === keyOf(each.heading)) !== each;
  const [date] = chosen.get("date") ?? [];
  const isDateUnsure = date && !said.has("date") && meaningOf(date.heading)?.hasTwoMeanings;
  const other = isDateUnsure && unknown.find((each) => hasWrittenDates(each) && isLater(each, date));
  return {
    kind,
    positions: new Map([...chosen].map(([column, given]) => [column, given.map(({ position }) => position)])),
    doubled: headed.find(isDoubled)?.heading,
    rivalDates: other ? { heading: date.heading, other: other.heading } : undefined,
  };
}

// Which column holds what: as it was said by hand, or else by its heading, or else by its values.
import { isEmail } from "../core/text/contact.ts";
import { DAY_MS } from "../core/time/days.ts";
import { anyDayOf, isDate, lacksYear, readDate, splitDateTime } from "./dates.ts";
import {
  isAboutSomethingElse,
  isResponse,
  keyOf,
  type Meaning,
  mayNameVisit,
  meaningOf,
  namesSomebodyElse,
} from "./headings.ts";
import { DATE_ORDERS } from "./limits.ts";
import { mapped, type ReadOptions } from "./options.ts";
import { HOUSEHOLD, peopleByAddress } from "./people.ts";
import { statusColumnOf } from "./status-columns.ts";
import { readHalf, readTime, splitRange } from "./times.ts";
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
type Chosen = Map<Column, Given[]>;
type Rows = readonly (readonly string[])[];

export interface Layout {
  kind: FileKind;
  /** The surest first. */
  positions: Map<Column, number[]>;
  /** The columns of statuses and cancellations that were guessed, or stand beside a surer one. */
  unsure: Set<number>;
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

function byHeadings(headed: Headed[]): Chosen {
  const groups = Map.groupBy(
    headed.toSorted((a, b) => a.rank - b.rank),
    ({ column }) => column,
  );
  const chosen: Chosen = new Map();
  const start = chooseStart(groups.get("date") ?? [], groups.get("time") ?? []);
  for (const column of COLUMNS) {
    const group = groups.get(column) ?? [];
    const one = column === "date" || column === "time" ? start[column] : firstBy(group, hasValues);
    if (one) chosen.set(column, REPEATABLE.includes(column) ? group : [one]);
  }
  return chosen;
}

const COMPARED_ROWS = 200;

/** A visit is never before its booking. The order of day and month is not known yet, so any that fits will do. */
function isLater(other: Given, date: Given, rows: Rows): boolean {
  const pairs = rows
    .filter((row) => row[other.position] && row[date.position])
    .slice(0, COMPARED_ROWS)
    .map((row) => [readDate(row[other.position] ?? ""), readDate(row[date.position] ?? "")] as const)
    .filter((pair) => pair.every((readings) => anyDayOf(readings) !== null));
  return DATE_ORDERS.some((order) => {
    const signs = pairs.map(([a, b]) => Math.sign((a[order] ?? anyDayOf(a) ?? 0) - (b[order] ?? anyDayOf(b) ?? 0)));
    const fits = pairs.every(([, readings]) => readings[order] !== null);
    return fits && signs.reduce((sum, sign) => sum + sign, 0) > 0;
  });
}

/** A column that may have the visit's date, where the chosen one may have that of its booking. */
function rivalOf(date: Given, others: Given[], rows: Rows, nowMs: number): Given | undefined {
  const { hasTwoMeanings, isGeneric } = meaningOf(date.heading) ?? {};
  if (!hasTwoMeanings && !isGeneric) return undefined;
  const isAhead = (cell: string): boolean =>
    isDate(cell) && Object.values(readDate(cell)).every((day) => day === null || day > nowMs / DAY_MS + 1);
  // No booking was made on a day that is still to come.
  const isDoubtful = hasTwoMeanings || !date.values.some(isAhead);
  return others.find(
    (each) => (isDoubtful || mayNameVisit(each.heading)) && hasWrittenDates(each) && isLater(each, date, rows),
  );
}

/** Among guests' addresses a few are a family's. Those of staff are shared as a rule, or by more than a family. */
function isShared({ position }: Given, chosen: Chosen, rows: Rows): boolean {
  const names = (["name", "firstName", "lastName"] as const).flatMap((column) => chosen.get(column) ?? []);
  const pairs = rows.flatMap((row) => {
    const address = filled(row[position])?.toLowerCase();
    return address ? [[address, names.map((each) => row[each.position] ?? "").join(" ")] as const] : [];
  });
  const counts = [...peopleByAddress(pairs).values()];
  const sharing = counts.reduce((sum, people) => sum + people - 1, 0);
  return counts.some((people) => people > HOUSEHOLD) || sharing > counts.filter((people) => people === 1).length;
}

export function layoutOf(
  columns: Given[],
  rows: Rows,
  isService: (cell: string) => boolean,
  options: ReadOptions,
): Layout {
  const saidOf = ({ position }: Given): Column | null | undefined =>
    mapped(options.mapping?.columns, letterOf(position));
  const said = Map.groupBy(columns, saidOf);
  const open = said.get(undefined) ?? [];
  const headed = open.flatMap((given): Headed[] => {
    const meaning = meaningOf(given.heading);
    return meaning ? [{ ...given, ...meaning }] : [];
  });
  const unlisted = open.filter(({ heading }) => !meaningOf(heading));
  const unknown = unlisted.filter(({ heading }) => !isAboutSomethingElse(heading));
  const chosen = byHeadings(headed);
  for (const column of COLUMNS) {
    const byHand = said.get(column);
    if (!byHand) continue;
    chosen.set(column, REPEATABLE.includes(column) ? [...byHand, ...(chosen.get(column) ?? [])] : byHand.slice(0, 1));
  }

  const add = (column: Column, more: Given[]): void => {
    if (more.length > 0) chosen.set(column, [...(chosen.get(column) ?? []), ...more]);
  };
  const isUnused = ({ position }: Given): boolean =>
    ![...chosen.values()].flat().some((each) => each.position === position);
  const guess = (column: Column, candidates: Given[]): void => {
    if (candidates.length === 1 && !chosen.has(column)) chosen.set(column, candidates);
  };
  const addresses = chosen.has("email") ? [] : unknown.filter(mostly(isEmail));
  guess(
    "email",
    addresses.filter((each) => !namesSomebodyElse(each.heading) && !isShared(each, chosen, rows)),
  );
  guess("service", unknown.filter(mostly(isService)));
  add(
    "note",
    open.filter(({ heading }) => isResponse(heading)),
  );
  const halves = unknown.filter(mostly((cell) => readHalf(cell) !== null));
  const isOfEnd = (each: Given): boolean =>
    /^end|end$|終了/.test(keyOf(each.heading)) ||
    (each !== halves[0] && chosen.get("end")?.[0]?.position === each.position - 1);
  guess("endHalf", halves.filter(isOfEnd));
  guess("half", halves.filter((each) => !isOfEnd(each)).slice(0, 1));

  const statuses = chosen.get("status") ?? [];
  const surest = said.has("status") ? undefined : firstBy(statuses, hasValues);
  const unsure = statuses.filter((each) => each !== surest && saidOf(each) === undefined);
  for (const given of unlisted.filter(isUnused)) {
    const column = statusColumnOf(given.heading, () => [...new Set(rows.map((row) => row[given.position] ?? ""))]);
    if (!column) continue;
    add(column, [given]);
    unsure.push(given);
  }

  const isOfVisits =
    options.service !== undefined ||
    chosen.has("date") ||
    chosen.has("time") ||
    chosen.get("service")?.some(({ heading }) => !meaningOf(heading)?.isVague) ||
    unknown.some((given) => hasClockTimes(given) || hasWrittenDates(given));
  const kind = options.kind ?? (isOfVisits ? "bookings" : "customers");
  // Only staff see a customer's notes.
  if (kind === "customers") add("note", chosen.get("staffNote") ?? []);
  for (const column of chosen.keys())
    if (kind === "customers" && !CUSTOMER_COLUMNS.includes(column)) chosen.delete(column);
  if (options.service !== undefined) chosen.delete("service");

  const isDoubled = (each: Headed): boolean =>
    chosen.has(each.column) &&
    !said.has(each.column) &&
    !["phone", "note", "staffNote"].includes(each.column) &&
    headed.find(({ column, heading }) => column === each.column && keyOf(heading) === keyOf(each.heading)) !== each;
  const [date] = said.has("date") ? [] : (chosen.get("date") ?? []);
  const otherDates = [...headed.filter(({ column }) => column === "date"), ...unknown].filter(isUnused);
  const other = date && rivalOf(date, otherDates, rows, options.nowMs ?? 0);
  return {
    kind,
    positions: new Map([...chosen].map(([column, given]) => [column, given.map(({ position }) => position)])),
    unsure: new Set(unsure.map(({ position }) => position)),
    doubled: headed.find(isDoubled)?.heading,
    rivalDates: other ? { heading: date.heading, other: other.heading } : undefined,
  };
}

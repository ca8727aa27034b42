// What a file leaves open about its dates is settled for the whole file, or asked.
import { type Refusal, refuse } from "../core/refusal.ts";
import { DAY_MS, dayOfDate } from "../core/time/days.ts";
import { anyDayOf, isAmbiguous, isDate, lacksYear, type Readings, readDate } from "./dates.ts";
import type { DateOrder } from "./limits.ts";
import type { ReadOptions } from "./options.ts";
import type { Table } from "./table.ts";
import { hasJapanese, quoted } from "./values.ts";

export interface DateStyle {
  order: DateOrder | undefined;
  /** Dates without a year run from this day on. */
  fromDay: number | undefined;
}

type Dated = Readings & { row: number; value: string };

/** A year before this is more likely a day, a month or a year of the Reiwa era. */
const EARLIEST_LIKELY_DAY = Date.UTC(2015, 0) / DAY_MS;

/** The order that some dates prove and none contradicts. */
function provenOrder(dates: readonly Readings[]): DateOrder | undefined {
  const isDayFirst = dates.some(({ dmy, mdy }) => dmy !== null && mdy === null);
  const isMonthFirst = dates.some(({ dmy, mdy }) => mdy !== null && dmy === null);
  if (isDayFirst === isMonthFirst) return undefined;
  return isDayFirst ? "dmy" : "mdy";
}

function spreadOf(days: readonly (number | null)[]): number {
  const sorted = days.filter((day) => day !== null).sort((a, b) => a - b);
  return (sorted.at(-1) ?? 0) - (sorted[0] ?? 0);
}

const askOrder = ({ row, value }: Dated): Refusal =>
  refuse("invalid_input", "sheet_date_order", { field: "dateOrder", values: { row, value: quoted(value) } });

function orderOf(
  dates: readonly Dated[],
  { lines, isJapanese }: Table,
  isEastAsian: boolean,
): DateOrder | undefined | Refusal {
  const order = provenOrder(dates);
  const yearLast = ({ dmy, mdy }: Readings): number | null => (order === "mdy" ? mdy : (dmy ?? mdy));
  const unclear = order ? undefined : dates.find(isAmbiguous);
  const twofold = dates.find((each) => each.ymd !== null && each.ymd !== yearLast(each));
  if (!twofold) return unclear ? askOrder(unclear) : order;

  if (isJapanese) return dates.every(({ ymd }) => (ymd ?? 0) >= EARLIEST_LIKELY_DAY) ? "ymd" : askOrder(twofold);
  // With the year taken for the day, the rows of one month would be scattered over decades.
  const isCloser = (): boolean => spreadOf(dates.map(({ ymd }) => ymd)) < spreadOf(dates.map(yearLast));
  const isHinted = isEastAsian || lines.some(({ cells }) => hasJapanese(cells.name ?? cells.lastName ?? ""));
  if (dates.every(({ ymd }) => ymd !== null) && (isHinted || isCloser())) return askOrder(twofold);
  return unclear ? askOrder(unclear) : order;
}

/** `isEastAsian`: the business is where people write the year first. */
export function dateStyleOf(table: Table, options: ReadOptions, isEastAsian: boolean): DateStyle | Refusal {
  const fromDay = options.datesFrom === undefined ? undefined : dayOfDate(options.datesFrom);
  const cells = table.lines.map(({ row, cells }) => ({ row, value: cells.date ?? "" }));
  const yearless =
    fromDay === undefined && !cells.some(({ value }) => isDate(value)) && cells.find(({ value }) => lacksYear(value));
  if (yearless) {
    const values = { row: yearless.row, value: quoted(yearless.value) };
    return refuse("invalid_input", "sheet_no_year", { field: "datesFrom", values });
  }
  if (options.dateOrder) return { order: options.dateOrder, fromDay };
  const dates = cells.map((cell) => ({ ...cell, ...readDate(cell.value, fromDay) }));
  const order = orderOf(
    dates.filter((each) => anyDayOf(each) !== null),
    table,
    isEastAsian,
  );
  return typeof order === "object" ? order : { order, fromDay };
}

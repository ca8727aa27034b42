// The first rows, in some order, that match a query.
import type { OrderColumn } from "./blocks.ts";
import { type CandidateBlock, type Candidates, type LookupRow, lookupOf, type Scope } from "./candidates.ts";
import { allOf, anyOf, type Condition, matching } from "./condition.ts";
import type { Haystack } from "./page.ts";

const GROWTH = 4;
/** Their rowids travel in one value. */
const MOST_CANDIDATES = 50_000;
const END = Number.MAX_SAFE_INTEGER;

export interface Order {
  column: OrderColumn;
  isDescending: boolean;
}

export interface Found {
  rowid: number;
  /** Its place in the order, by `keyOf`. */
  key: string;
}

export interface Search extends Scope {
  /** Rowids that count as matches whatever their text. */
  also?: number[];
  /** Null for an order that the index has no bounds of. Then every candidate is read. */
  order: Order | null;
  limit: number;
  /** The first `limit` rows of a haystack that pass the caller's own filters. */
  select(haystack: Haystack): D1PreparedStatement;
}

const among = (rowids: readonly number[]): Condition => [
  "rowid IN (SELECT value FROM json_each(?))",
  JSON.stringify(rowids),
];

const conditionOf = ({ query, also = [] }: Search): Condition =>
  also.length > 0 ? anyOf([matching(query), among(also)]) : matching(query);

const wholeTableOf = (search: Search): Haystack => ({ source: search.source, condition: conditionOf(search) });

/** Reads the table itself, by whichever of its own indexes suits the filters and the order. */
export const scan = async <Row extends Found>(search: Search): Promise<Row[]> =>
  (await search.select(wholeTableOf(search)).all<Row>()).results;

/** Yields where to look next, and is told the best rows so far. */
type Rounds = Generator<Haystack, void, Found[]>;

/** Takes the blocks that come first in the order, ever more of them, until no other could have a row for the page. */
function* roundsOf(search: Search, candidates: Candidates | null): Rounds {
  if (!candidates) {
    yield wholeTableOf(search);
    return;
  }
  const { source, order, limit, also = [] } = search;
  const bestOf = (block: CandidateBlock): string => (order?.isDescending ? block.greatest : block.least);
  const precedes = (a: string, b: string): boolean => (order?.isDescending ? a > b : a < b);
  const waiting = candidates.blocks.sort((a, b) => (precedes(bestOf(a), bestOf(b)) ? 1 : -1));

  function take(wanted: number, lastKey?: string): number[] {
    const rowids: number[] = [];
    while (rowids.length < wanted) {
      const block = waiting.pop();
      if (!block || (lastKey && precedes(lastKey, bestOf(block)))) break;
      rowids.push(...block.rowids());
    }
    return rowids;
  }

  function haystackOf(rowids: number[], tail: number): Haystack {
    const place = anyOf([among(rowids), ["rowid BETWEEN ? AND ?", tail, END]]);
    return { source, condition: allOf([place, conditionOf(search)]), isByRowid: true };
  }

  let wanted = order ? 2 * limit : MOST_CANDIDATES;
  let rows = yield haystackOf([...also, ...candidates.unindexed, ...take(wanted)], candidates.tail);
  for (;;) {
    wanted = Math.min(GROWTH * wanted, MOST_CANDIDATES);
    const more = take(wanted, order ? rows[limit - 1]?.key : undefined);
    if (more.length === 0) return;
    rows = yield haystackOf([...rows.map(({ rowid }) => rowid), ...more], END);
  }
}

/** Each search's rows. They share their calls to D1: one for the index, and one for each round. */
export async function searchAll<Row extends Found>(db: D1Database, searches: readonly Search[]): Promise<Row[][]> {
  const asked = searches.map((search) => ({ search, ...lookupOf(db, search, search.order?.column ?? "created_at") }));
  const answers = await db.batch<LookupRow>(asked.map(({ statement }) => statement));
  const runs = asked.map(({ search, candidatesIn }, index) => ({
    search,
    rounds: roundsOf(search, candidatesIn(answers[index]?.results ?? [])),
    rows: [] as Row[],
  }));
  for (;;) {
    const open = runs.flatMap((run) => {
      const { value } = run.rounds.next(run.rows);
      return value ? { run, statement: run.search.select(value) } : [];
    });
    if (open.length === 0) return runs.map(({ rows }) => rows);
    const found = await db.batch<Row>(open.map(({ statement }) => statement));
    for (const [index, { run }] of open.entries()) run.rows = found[index]?.results ?? [];
  }
}

export const searchOne = async <Row extends Found>(db: D1Database, search: Search): Promise<Row[]> =>
  (await searchAll<Row>(db, [search])).flat();

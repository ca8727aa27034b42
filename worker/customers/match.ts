import { atWordStarts, type Query, readQuery } from "../../domain/search/query.ts";
import { keyOf, SOURCES, type Source } from "../search/blocks.ts";
import { type Haystack, tableOf } from "../search/page.ts";
import { type Found, type Search, searchAll } from "../search/search.ts";

interface Match extends Found {
  customer: string;
}

/** One row for each customer, their latest, so that a regular takes no more places than anyone else. */
function searchOf(db: D1Database, source: Source, query: Query, limit: number): Search {
  const customer = source === "customer_records" ? "id" : "customer_id";
  function select(haystack: Haystack): D1PreparedStatement {
    const [where, ...parameters] = haystack.condition ?? ["true"];
    // The plus signs keep SQLite from reading the table in the customers' order.
    const sql = `SELECT rowid, max(${keyOf("created_at")}) AS key, ${customer} AS customer FROM ${tableOf(haystack)}
      WHERE ${where} AND +${customer} IS NOT NULL GROUP BY +${customer} ORDER BY key DESC LIMIT ?`;
    return db.prepare(sql).bind(...parameters, limit);
  }
  return { source, query, order: { column: "created_at", isDescending: true }, limit, select };
}

const latestFirst = (found: Match[][]): string[] =>
  found
    .flat()
    .sort((a, b) => (a.key > b.key ? -1 : 1))
    .map(({ customer }) => customer);

/**
 * The ids of the customers whom a query finds, through their record, their bookings or their subscriptions.
 * Those come first who match at the start of a word, and among equals the latest. A larger limit only adds to the end.
 */
export async function matchCustomers(db: D1Database, q: string, limit: number): Promise<string[]> {
  const query = readQuery(q);
  const searches = [atWordStarts(query), query].flatMap((each) =>
    SOURCES.map((source) => searchOf(db, source, each, limit)),
  );
  const found = await searchAll<Match>(db, searches);
  const ranked = [found.slice(0, SOURCES.length), found.slice(SOURCES.length)].flatMap(latestFirst);
  return [...new Set(ranked)].slice(0, limit);
}

import type { Query } from "../../domain/search/query.ts";
import type { SqlValue } from "../platform/sql.ts";

export type Condition = [sql: string, ...parameters: SqlValue[]];

const joined = (conditions: readonly Condition[], operator: string, ifNone: string): Condition => [
  `(${conditions.map(([sql]) => sql).join(` ${operator} `) || ifNone})`,
  ...conditions.flatMap(([, ...parameters]) => parameters),
];

export const allOf = (conditions: readonly Condition[]): Condition => joined(conditions, "AND", "true");
export const anyOf = (conditions: readonly Condition[]): Condition => joined(conditions, "OR", "false");

const contains = (form: string): Condition => ["instr(search_text, ?)", form];

/** `matches`, in SQL. */
export const matching = (query: Query): Condition =>
  anyOf(query.map((reading) => allOf(reading.map((term) => anyOf(term.map(contains))))));

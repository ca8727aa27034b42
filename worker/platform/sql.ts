export type SqlValue = string | number | null;

/** An object's own SQLite. It is synchronous: nothing else runs between two statements. */
export interface Sql {
  exec<Row>(query: string, ...parameters: SqlValue[]): Row[];
  transaction<Result>(work: () => Result): Result;
}

export interface Statement {
  sql: string;
  parameters: SqlValue[];
}

import type { Sql, SqlValue } from "../platform/sql.ts";

export const sqlOf = ({ storage }: DurableObjectState): Sql => ({
  exec: <Row>(query: string, ...parameters: SqlValue[]) => storage.sql.exec(query, ...parameters).toArray() as Row[],
  transaction: (work) => storage.transactionSync(work),
});

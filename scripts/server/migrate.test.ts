import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/temporary.ts";
import { migrate } from "./migrate.ts";

test("each migration is applied once, and one that fails leaves nothing behind", async () => {
  const store = temporaryFolder();
  const options = { name: "spell", compatibilityDate: "2026-08-01", d1Databases: { DB: "DB" } };
  const apply = (...migrations) => migrate(store, { options, databases: [{ binding: "DB", migrations }] }, () => {});
  const first = { name: "0001.sql", statements: ["CREATE TABLE a (x)"] };
  const second = { name: "0002.sql", statements: ["CREATE TABLE b (x)", "INSERT INTO a VALUES (1)"] };
  const broken = { ...second, statements: [...second.statements, "INSERT INTO missing VALUES (1)"] };

  await expect(apply(first, broken)).rejects.toThrow(/0002.sql failed.*no such table: missing/);
  // Were either table created a second time, this would fail.
  await expect(apply(first, second)).resolves.toBeUndefined();
});

import { env } from "cloudflare:workers";
import { beforeAll, expect, test } from "vitest";
import { BUCKETS, bucketOf, gramsIn } from "../../domain/search/grams.ts";
import { candidateSlots, gramQueryOf } from "../../domain/search/postings.ts";
import { readQuery } from "../../domain/search/query.ts";
import { at, book, daily, makeService, move, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { allCaughtUp, differences, emptyReadTables, walk } from "../testing/ledger.ts";
import { readRows } from "../testing/objects.ts";
import { leaveOneSlot, withBatches } from "./testing/rows.ts";
import { WAITING_CHANGES, writeAndIndex } from "./upkeep.ts";

let service = "";

beforeAll(async () => {
  service = await makeService({ rules: daily({ capacity: 99 }) });
});

/** Books someone in a block that is then full. */
async function indexed(name) {
  const booking = await book(service, at(TUESDAY, "09:00"), { name, email: `${name}@example.com` });
  await allCaughtUp();
  await leaveOneSlot("bookings");
  await book(service, at(TUESDAY, "09:00"));
  await allCaughtUp();
  return booking;
}

/** The grams of a word that any block has. */
async function tracesOf(word, source = "bookings") {
  const query = `SELECT bucket, key, value FROM search_postings, json_each(blocks)
    WHERE source = ? AND bucket IN (${gramsIn(word).map(bucketOf)})`;
  const parts = await readRows(query, source);
  return gramsIn(word).filter((gram) =>
    parts.some(
      ({ bucket, value }) => bucket === bucketOf(gram) && candidateSlots([[[[gram]]]], () => value).length > 0,
    ),
  );
}

const found = async (path, q) => bodyOf(await asStaff("GET", `/${path}?${new URLSearchParams({ q })}`))[path];
const pending = async () => (await readRows("SELECT * FROM search_changes")).length;

test("an erasure takes every gram of the person out of the index", async () => {
  await indexed("ulolu");
  expect(await tracesOf("ulolu")).toHaveLength(3);
  await asStaff("POST", "/erasures", { email: "ulolu@example.com" });
  expect([await tracesOf("ulolu"), await pending(), await differences()]).toEqual([[], 0, []]);
});

test.each([
  ["iuoiu", (sql) => sql, 0],
  ["ouiio", (sql) => sql.replace("WHERE id = ?4", "WHERE id = ?4 UNION SELECT 1"), 3],
])("a writer that read %s before an erasure cannot bring it back, but for its guard", async (name, alter, traces) => {
  const { reference } = await indexed(name);
  await readRows("INSERT INTO search_changes SELECT NULL, 'bookings', rowid, 1 FROM bookings WHERE id = ?", reference);
  let batches = 0;
  const slow = withBatches(async (run) => {
    if (++batches === 3) {
      await asStaff("POST", "/erasures", { email: `${name}@example.com` });
      await allCaughtUp();
    }
    return run();
  });
  await writeAndIndex({ ...slow, prepare: (sql) => env.DB.prepare(alter(sql)) }, []);
  expect([batches, (await tracesOf(name)).length]).toEqual([3, traces]);
  await walk("rebuild");
});

test("a move waits for others before its block is indexed again, and verify accepts that", async () => {
  const booking = await indexed("mover");
  await move(booking, at(TUESDAY, "15:00"));
  await allCaughtUp();
  expect([await pending(), await differences(), (await found("bookings", "mover")).length]).toEqual([1, [], 1]);
  for (let count = 0; count < WAITING_CHANGES; count++)
    await move(booking, at(TUESDAY, count % 2 ? "10:00" : "11:00")).then(allCaughtUp);
  await allCaughtUp();
  expect([await pending(), await differences()]).toEqual([0, []]);
});

const everyPart = () => readRows("SELECT bucket, key, value FROM search_postings, json_each(blocks) ORDER BY 1, 2");
const bucket = bucketOf(gramQueryOf(readQuery("dam")).flat(3)[0]);

test.each([
  ["a lost bucket", `DELETE FROM search_postings WHERE bucket = ${bucket}`, "row_differs"],
  ["a wrong part", `UPDATE search_postings SET blocks = json_set(blocks, '$.0', 7) WHERE bucket = 5`, "row_differs"],
  [
    "wrong bounds",
    `UPDATE search_postings SET blocks = json_set(blocks, '$.0', 'a b') WHERE bucket = ${BUCKETS}`,
    "row_differs",
  ],
  ["an emptied index", "DELETE FROM search_postings", "row_missing"],
  ["a block of no rows", `INSERT INTO search_postings VALUES ('bookings', 5, 9, '{"600":" 0000"}')`, "row_surplus"],
])("verify names %s, and rebuild mends it", async (_, damage, kind) => {
  await indexed("damaged");
  const sound = await everyPart();
  await readRows(damage);
  expect((await differences())[0]).toMatchObject({ kind, detail: expect.stringContaining("search_postings") });
  await walk("rebuild");
  expect(await differences()).toEqual([]);
  expect(await everyPart()).toEqual(sound);
});

test("a reading finds the customer and their bookings, in either kana", async () => {
  await asStaff("POST", "/customers", { name: "Other Sample", email: "other@example.com" });
  await leaveOneSlot("customer_records");
  const { reference } = await book(service, at(TUESDAY, "09:00"), { name: "見本 花子", email: "mihon@example.com" });
  await allCaughtUp();
  const [{ id }] = await found("customers", "見本");
  const details = { name: "見本 花子", reading: "ミホン ハナコ", email: "mihon@example.com" };
  expect((await asStaff("POST", `/customers/${id}/details`, details)).status).toBe(200);
  await allCaughtUp();
  expect(await tracesOf("ミホン", "customer_records")).toHaveLength(2);
  expect(await found("customers", "はなこ みほん")).toMatchObject([{ id }]);
  expect(await found("bookings", "ﾐﾎﾝ")).toMatchObject([{ reference }]);
});

test("the index is not backed up", async () => {
  const { records } = bodyOf(await asStaff("POST", "/backup", {}));
  expect(records.filter(({ table }) => table?.startsWith("search_"))).toEqual([]);
});

test("emptied read tables leave nothing in the index, and are searched again once rebuilt", async () => {
  await indexed("rebuilt");
  await emptyReadTables();
  await walk("rebuild");
  expect([await tracesOf("rebuilt"), await differences()]).toEqual([[], []]);
  expect(await found("bookings", "rebuilt")).toHaveLength(1);
});

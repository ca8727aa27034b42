import { env } from "cloudflare:workers";
import { beforeAll, expect, test } from "vitest";
import { isoOf } from "../../domain/core/time/days.ts";
import { BLOCK_ROWS } from "../../domain/search/postings.ts";
import { matches, readQuery } from "../../domain/search/query.ts";
import { searchTextOf } from "../../domain/search/text.ts";
import { readBookings } from "../booking/read-bookings.ts";
import { matchCustomers } from "../customers/match.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { allCaughtUp } from "../testing/ledger.ts";
import { readRows } from "../testing/objects.ts";
import { addCopies, indexDue, withBatches } from "./testing/rows.ts";
import { writeAndIndex } from "./upkeep.ts";

const COUNT = 6000;
const HOUR = 3_600_000;
const FIRST = ["Anna", "Johanna", "Jörg", "Li", "太郎", "ハナコ", "Anne-Marie"];
const LAST = ["Sample", "Müller", "Mueller", "O’Brien", "髙橋", "Wu", "Example", "Specimen", "Model", "見本", "Test"];

let catalog = null;
let services = [];

const idOf = (n) => String(n * 7919).padStart(12, "A");

function rowOf(n, name = `${FIRST[n % FIRST.length]} ${LAST[n % LAST.length]}`) {
  const id = idOf(n);
  const contact = { name, email: `guest${n}@example.com`, phone: `+49 171 ${5550000 + n}` };
  const startsAt = isoOf(Date.parse("2038-01-01") + (n + ((n * 37) % 900)) * HOUR);
  return {
    id,
    state_json: JSON.stringify({ reference: id }),
    customer_id: `customer${n}`,
    service_id: catalog.services.get(services[n % 9 === 0 ? 1 : 0]).id,
    status: n % 50 === 0 ? "cancelled" : "confirmed",
    search_text: searchTextOf({ reference: id, contact }),
    // Some share an instant, and some arrive long after they were made.
    created_at: isoOf(Date.parse("2020-01-01") + Math.floor((n % 401 === 0 ? n / 9 : n) / 3) * HOUR),
    starts_at: startsAt,
    local_date: startsAt.slice(0, 10),
  };
}

const change = (n, columns) =>
  readRows(
    `UPDATE bookings SET ${Object.keys(columns).map((name) => `${name} = ?`)} WHERE id = ?`,
    ...Object.values(columns),
    idOf(n),
  );

beforeAll(async () => {
  services = [await makeService(), await makeService()];
  await book(services[0], at(TUESDAY, "09:00"), { name: "Nobody", email: "nobody@other.test" });
  await allCaughtUp();
  catalog = await latestCatalog(env.DB);
  await addCopies(
    "bookings",
    Array.from({ length: COUNT }, (_, n) => rowOf(n)),
  );
  // The second block is as an earlier release left it.
  await change(600, { search_text: "released\njörgrelic\nrelic@example.com\n" });
  await indexDue();
  await change(10, { search_text: rowOf(10, "Renamed Sample").search_text });
  await change(5000, { starts_at: "2037-01-01T00:00:00.000Z", local_date: "2037-01-01" });
});

async function pagesOf(request, pages, db = env.DB) {
  const references = [];
  for (let cursor = "", page = 0; cursor !== null && page < pages; page++) {
    const answer = await readBookings(db, catalog, { sort: "created", limit: 40, ...request, cursor });
    references.push(...answer.bookings.map(({ reference }) => reference));
    cursor = answer.nextCursor;
  }
  return references;
}

const QUERIES = [
  ...["sample", "ann", "muller jorg", "高橋", "はなこ", "wu li", "li", "obrien", "renamed", "relic", "guest123"],
  ...["0171 5551234", "<guest5999@example.com>", "555", "432", idOf(2222).slice(5), "nowhere"],
];

test.each([
  { sort: "created" },
  { sort: "start" },
  { sort: "created", service: 1 },
  { sort: "start", service: 0, from: "2038-05-01" },
  { sort: "created", status: "confirmed", to: "2038-03-01" },
  { sort: "created", from: "2038-02-01", to: "2038-08-01" },
  { sort: "start", status: "cancelled" },
])("a search with %j pages through what the list without one has of its matches", async (filters) => {
  const request = { ...filters, service: services[filters.service] };
  const texts = new Map((await readRows("SELECT id, search_text FROM bookings")).map(Object.values));
  const listed = await pagesOf({ ...request, limit: 2 * COUNT }, 1);
  for (const q of QUERIES) {
    const expected = listed.filter((reference) => matches(readQuery(q), texts.get(reference)));
    expect([q, await pagesOf({ ...request, q }, 3)]).toEqual([q, expected.slice(0, 120)]);
  }
});

async function counted(figure, work) {
  let rows = 0;
  const counting = withBatches(async (run) => {
    const answers = await run();
    for (const { meta } of answers) rows += meta[figure];
    return answers;
  });
  await work(counting);
  return rows;
}

test.each(["nowhere", "0171 5551234", "sample", "432", "高橋", "wu li"])(
  "a search for %s reads a fraction of the table",
  async (q) => {
    const rowsRead = await counted("rows_read", (db) => pagesOf({ q }, 1, db));
    expect(rowsRead).toBeGreaterThan(0);
    expect(rowsRead).toBeLessThan(COUNT / 2);
  },
);

test("customers are found once each, at a word's start first, and then the latest first", async () => {
  const named = (n, name, customer) => ({ ...rowOf(COUNT + n, name), customer_id: customer });
  await addCopies("bookings", [
    named(1, "Zed Sample", "early"),
    ...Array.from({ length: 1200 }, (_, n) => named(10 + n, "Zeda Sample", "regular")),
    named(2000, "Ozed Sample", "inside"),
    named(2100, "Zed Erased", null),
  ]);
  await indexDue();
  expect(await matchCustomers(env.DB, "zed", 2)).toEqual(["regular", "early"]);
  expect(await matchCustomers(env.DB, "zed", 9)).toEqual(["regular", "early", "inside"]);
  const many = await matchCustomers(env.DB, "anna", 1000);
  expect([new Set(many).size, many.slice(0, 30)]).toEqual([1000, await matchCustomers(env.DB, "anna", 30)]);
});

test("the index writes two rows for a booking, and a row for each gram of one that is erased", async () => {
  const written = () => counted("rows_written", (db) => writeAndIndex(db, []));
  await addCopies(
    "bookings",
    Array.from({ length: BLOCK_ROWS }, (_, n) => rowOf(2 * COUNT + n)),
  );
  expect((await written()) / BLOCK_ROWS).toBeCloseTo(2, 1);
  await change(3000, { search_text: searchTextOf({ reference: idOf(3000), contact: null }) });
  const erasing = await written();
  expect(erasing).toBeGreaterThan(20);
  expect(erasing).toBeLessThan(70);
});

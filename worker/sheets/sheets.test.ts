import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { currentCatalog } from "../platform/catalog/cache.ts";
import { at, book, cancel, daily, detailOf, freeStarts, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { streamBookings } from "./export.ts";

const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
const send = (raw, query = "") => call("POST", `/api/admin/bookings/import?${query}`, { raw, headers });
async function run(raw, query) {
  const { imported, skipped, problems } = bodyOf(await send(raw, query));
  return [imported, skipped, ...problems.map(({ row, reason }) => `${row} ${reason}`)];
}
const fileOf = (rows) => ["service,date,time,name,email", ...rows.map((row) => `${row},a@example.com`)].join("\n");

async function listed(service, count) {
  const list = async () => bodyOf(await asStaff("GET", `/bookings?service=${service}&sort=start`)).bookings;
  await expect.poll(list, { timeout: 20_000 }).toHaveLength(count);
  return list();
}

async function makePerson(slug) {
  bodyOf(await asStaff("PUT", `/resources/${slug}`, { name: slug, kind: "staff", timezone: "UTC" }));
  return slug;
}

test("a dry run foretells clashes across services, whole or in steps, and books nothing", async () => {
  const staff = [await makePerson("teacher")];
  const [one, other] = [await makeService({ staff }), await makeService({ staff })];
  await book(one, at(TUESDAY, "11:00"));
  const rows = [`${one},${TUESDAY},9:00,A`, `${other},${TUESDAY},9:00,B`, `${other},${TUESDAY},11:00,C`];
  const file = fileOf([...rows, rows[0], `${one},2001-06-15,9:00,D`]);
  const expected = [1, 1, "3 taken", "4 taken", "6 past"];
  expect(await run(file, "dryRun=true")).toEqual(expected);
  expect(await run(file, "dryRun=true&offset=1&limit=1")).toEqual([0, 0, "3 taken"]);
  expect(await freeStarts(one, TUESDAY)).toContain(at(TUESDAY, "09:00"));
  expect(await run(file)).toEqual(expected);
});

test("a repeat creates nothing twice: interrupted, respelt, at once, or after a cancellation", async () => {
  const service = await makeService({ rules: daily({ capacity: 9 }) });
  const rows = ["A", "B", "C"].map((name) => `${service},${TUESDAY},9:00,${name}`);
  expect(await run(fileOf(rows), "limit=1")).toEqual([1, 0]);
  const [{ reference }] = await listed(service, 1);
  bodyOf(await asStaff("POST", `/bookings/${reference}/cancel`, {}));
  const respelt = fileOf(rows.toReversed()).replaceAll(`${TUESDAY},9:00`, "15.06.2038,9am").replaceAll(",", ";");
  expect(await run(respelt, "dryRun=true")).toEqual([2, 1]);
  const [first, second] = await Promise.all([run(respelt), run(fileOf(rows))]);
  expect(first[0] + second[0]).toBe(2);
  await listed(service, 3);
});

test("an export imports again with the same text, and tells no guest", async () => {
  const rules = daily({ start: "00:00", end: "06:00" });
  const settings = { timezone: "Europe/Berlin", rules, requiresConfirmation: true, modes: ["online", "phone"] };
  const [from, to] = [await makeService(settings), await makeService(settings)];
  // Both are at 02:00, as the clocks go back.
  await book(from, at("2038-10-31", "00:00"), {
    name: '=見本, "花子"',
    phone: "+49 30 1234",
    note: "'=a\r\nb\n;c",
    mode: "online",
  });
  bodyOf(await asStaff("POST", "/bookings", { service: from, startsAt: at("2038-10-31", "01:00"), name: "'t Sample" }));
  bodyOf(await cancel(await book(from, at("2038-10-31", "03:00"))));
  await expect.poll(async () => (await listed(from, 3))[2].status, { timeout: 20_000 }).toBe("cancelled");

  const file = bodyOf(await asStaff("GET", `/bookings.csv?service=${from}`));
  expect(await run(file)).toEqual([0, 3]);
  expect(await run(file.replaceAll(`,${from},`, `,${to},`))).toEqual([2, 1]);
  const kept = ({ reference, service, revision, createdAt, updatedAt, source, ...rest }) => rest;
  const copies = await listed(to, 2);
  expect(copies.map(kept)).toEqual((await listed(from, 3)).slice(0, 2).map(kept));
  // Messages go out in order, so once the cancellation's is there, no earlier one can follow.
  bodyOf(await asStaff("POST", `/bookings/${copies[0].reference}/cancel`, {}));
  await expect
    .poll(async () => (await detailOf(copies[0])).notifications.length, { timeout: 20_000 })
    .toBeGreaterThan(0);
  const { events, notifications } = await detailOf(copies[0]);
  expect([events[0].actor.type, ...notifications.map(({ type }) => type)]).toEqual(["staff", "booking_cancelled"]);
});

test("an export reads page by page, and breaks off when a page fails", async () => {
  const service = await makeService();
  await run(fileOf([9, 10, 11].map((hour) => `${service},${TUESDAY},${hour}:00,Guest ${hour}`)));
  await listed(service, 3);
  let text = "";
  const textFrom = async (db) => {
    text = "";
    const stream = await streamBookings(db, await currentCatalog(env.DB), { service, sort: "start" }, 1);
    for await (const chunk of stream) text += new TextDecoder().decode(chunk);
    return text;
  };
  expect((await textFrom(env.DB)).match(/Guest \d+/g)).toEqual(["Guest 9", "Guest 10", "Guest 11"]);
  let queries = 0;
  await expect(
    textFrom({ prepare: (sql) => env.DB.prepare(++queries > 2 ? "SELECT * FROM gone" : sql) }),
  ).rejects.toThrow();
  expect(text).toContain("INCOMPLETE");
  expect((await send(text)).body.errors[0].meta.reason).toBe("sheet_open_quote");
});

test("a file over the limit is refused", async () => {
  expect((await send(new Uint8Array(5 * 1024 * 1024 + 1))).status).toBe(413);
});

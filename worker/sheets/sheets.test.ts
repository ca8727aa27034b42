import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { customerIdOf } from "../../domain/customers/identity.ts";
import { dated, workbookOf } from "../../domain/sheets/testing/files.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import { customer } from "../platform/stubs.ts";
import { at, book, cancel, daily, detailOf, freeStarts, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { bookVisit, makeSalon } from "../testing/visits.ts";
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
  const expected = [2, 1, "3 taken", "4 taken"];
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

test("an export from before a change of service books nobody twice", async () => {
  const services = [await makeService(), await makeService(), await makeService()];
  const { reference, startsAt } = await book(services[0], at(TUESDAY, "10:00"));
  const files = [];
  for (const service of services) {
    bodyOf(await asStaff("POST", `/bookings/${reference}/reschedule`, { startsAt, service }));
    await listed(service, 1);
    files.push(bodyOf(await asStaff("GET", `/bookings.csv?service=${service}`)));
  }
  for (const file of files) expect(await run(file)).toEqual([0, 1]);
});

test("an export names a booking's visit, and imports again with that column", async () => {
  const { services } = await makeSalon();
  const [cut, colour] = await bookVisit(services, at(TUESDAY, "10:00"));
  await listed(colour.service, 1);
  const file = bodyOf(await asStaff("GET", `/bookings.csv?service=${colour.service}`));
  expect(file).toMatch(new RegExp(`,visit\r\n.*,${cut.reference}\r\n$`));
  expect(await run(file)).toEqual([0, 1]);
  const elsewhere = file.replace(colour.reference, "").replace("10:30", "14:00");
  expect(await run(elsewhere)).toEqual([1, 0]);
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

test("a time off the grid is kept if it is free, and one outside the hours on request", async () => {
  const service = await makeService();
  const times = ["9:20-10:05", "10:00-11:00", "16:30-17:30", "20:00-20:45"];
  const file = fileOf(times.map((time, index) => `${service},${TUESDAY},${time},Guest ${index}`));
  expect(await run(file, "dryRun=true")).toEqual([2, 0, "3 taken", "5 closed"]);
  expect(await run(file)).toEqual([2, 0, "3 taken", "5 closed"]);
  expect(await run(file, "outsideHours=true")).toEqual([1, 2, "3 taken"]);
  expect((await listed(service, 3)).map(({ startsAt, durationMinutes }) => [startsAt, durationMinutes])).toEqual([
    [at(TUESDAY, "09:20"), 45],
    [at(TUESDAY, "16:30"), 60],
    [at(TUESDAY, "20:00"), 45],
  ]);
});

test("past visits become history, once, whatever else was booked then", async () => {
  const service = await makeService();
  const rows = ["A,Completed", "B,No-show", "C,Pending"].map(
    (row) => `${service},2020-06-15 3:10,a@example.com,${row}`,
  );
  const file = ["service,date,email,name,status", ...rows].join("\n");
  expect(bodyOf(await send(file))).toMatchObject({ imported: 2, past: 2, skipped: 1, problems: [] });
  expect(await run(file)).toEqual([0, 3]);
  const visits = await listed(service, 2);
  expect(visits.map(({ name, status }) => `${name} ${status}`).sort()).toEqual(["A confirmed", "B expired"]);
  expect((await detailOf(visits[0])).notifications).toEqual([]);
});

test("a row that the first release imported without its surname is still skipped", async () => {
  const service = await makeService({ rules: daily({ capacity: 9 }) });
  const row = `${service},${TUESDAY},9:00,Anna`;
  await run(fileOf([row]));
  const file = `service,date,time,name,surname,email\n${row},Sample,a@example.com\n${row},Other,a@example.com`;
  expect([await run(file, "dryRun=true"), await run(file)]).toEqual([
    [1, 1],
    [1, 1],
  ]);
});

async function customerBy(q) {
  const list = async () => bodyOf(await asStaff("GET", `/customers?q=${q}`)).customers;
  await expect.poll(list, { timeout: 20_000 }).toHaveLength(1);
  return bodyOf(await asStaff("GET", `/customers/${(await list())[0].id}`)).customer;
}

test("a list of customers is previewed and imported once, and a booking's reading reaches its customer", async () => {
  const list = "First Name,Last Name,Email,Notes\nList,Sample,list@example.com,Allergic";
  expect([await run(list, "dryRun=true"), await run(list), await run(list)]).toEqual([
    [1, 0],
    [1, 0],
    [0, 1],
  ]);
  expect(await customerBy("list@example.com")).toMatchObject({ name: "List Sample", notes: [{ text: "Allergic" }] });

  await run(
    `メニュー,予約日時,氏名,フリガナ,メール\n${await makeService()},${TUESDAY} 9:00,見本,ミホン,kana@example.com`,
  );
  expect(await customerBy("kana@example.com")).toMatchObject({ reading: "ミホン" });
});

test("a staff note is added once, to a coming visit or a past one, and is not the booking's note", async () => {
  const service = await makeService();
  const rows = ["2020-06-15", TUESDAY].map((date) => `${service},${date} 9:00,A,a@example.com,Pays late`);
  const file = ["service,date,name,email,Internal notes", ...rows].join("\n");
  const [first, second] = await Promise.all([run(file), run(file)]);
  expect(first[0] + second[0]).toBe(2);
  expect(await run(file)).toEqual([0, 2]);
  for (const booking of await listed(service, 2)) {
    const notes = (await detailOf(booking)).events.filter(({ type }) => type === "note_added");
    expect([booking.note, notes.length]).toEqual([null, 1]);
    expect(JSON.stringify(notes)).toContain("Pays late");
  }
});

test("a reading comes only with a row that is imported now, so it brings no erased person back", async () => {
  const service = await makeService();
  const rows = ["3:00,見本,ミホン,refused", "3:00,見本,ミホン,erased", "9:00,見本,ミホン,erased"];
  const lines = rows.map((row) => `${service},${TUESDAY} ${row}@example.com,常連`);
  const file = ["メニュー,予約日時,氏名,フリガナ,メール,社内メモ", ...lines].join("\n");
  const recordOf = (email) =>
    customer(env, customerIdOf(env.LINK_SECRET, { name: "見本", email, phone: null })).record();
  expect(await run(file)).toEqual([1, 0, "2 closed", "3 closed"]);
  expect(await recordOf("refused@example.com")).toBe(null);
  const { reading } = await customerBy("erased@example.com");
  expect(reading).toBe("ミホン");
  bodyOf(await asStaff("POST", `/bookings/${(await listed(service, 1))[0].reference}/cancel`, {}));
  bodyOf(await asStaff("POST", "/erasures", { email: "erased@example.com" }));
  const kept = async () => JSON.stringify(await recordOf("erased@example.com"));
  await expect.poll(kept, { timeout: 20_000 }).not.toContain("ミホン");
  expect(await run(file)).toEqual([0, 1, "2 closed", "3 closed"]);
  expect(await kept()).not.toContain("ミホン");
});

async function sendForm(path, file, mapping) {
  const form = new FormData();
  form.set("file", new Blob([file]));
  form.set("mapping", mapping);
  const body = new Response(form);
  const type = { "content-type": body.headers.get("content-type") };
  return call("POST", `/api/admin/bookings/${path}`, { raw: await body.bytes(), headers: { ...headers, ...type } });
}

test("a workbook comes in a form beside its mapping, and a wrong mapping names its field", async () => {
  const service = await makeService();
  const file = workbookOf([
    {
      rows: [
        ["Service", "Koska", "Name", "Email"],
        ["Trim", dated(50571.375), "A", "a@example.com"],
      ],
    },
  ]);
  expect(bodyOf(await sendForm("import/plan", file, "{}"))).toMatchObject({
    question: { reason: "sheet_columns_missing" },
    columns: [
      { holds: "service" },
      { letter: "B", heading: "Koska", values: ["2038-06-15 09:00"], holds: null },
      {},
      {},
    ],
    unknown: { services: [{ value: "Trim", rows: 1 }] },
    steps: [],
  });
  const mapping = JSON.stringify({ columns: { B: "date" }, services: { Trim: service } });
  expect(bodyOf(await sendForm("import", file, mapping)).imported).toBe(1);
  const errorOf = async (text) => (await sendForm("import", file, text)).body.errors[0];
  expect((await errorOf('{"columns":{"B":"when"}}')).source.parameter).toBe("mapping/columns/B");
  expect((await errorOf("{")).meta.reason).toBe("sheet_bad_form");
});

async function takeSteps(steps, { dryRun, carries = true }) {
  let [imported, carry] = [0, undefined];
  for (const step of steps) {
    const answer = bodyOf(await asStaff("POST", "/bookings/import/steps", { step, dryRun, carry }));
    imported += answer.imported;
    carry = carries ? answer.carry : undefined;
  }
  return imported;
}

test("a preview remembers its own rows from step to step", async () => {
  const service = await makeService({ rules: daily({ capacity: 3 }) });
  const file = fileOf(Array.from({ length: 410 }, (_, index) => `${service},${TUESDAY},9:00,Guest ${index}`));
  const { steps } = bodyOf(await sendForm("import/plan", file, "{}"));
  expect(await takeSteps(steps, { dryRun: true })).toBe(3);
  expect(await takeSteps(steps, { dryRun: true, carries: false })).toBe(9);
  const byOffset = async (offset) => (await run(file, `dryRun=true&limit=2&offset=${offset}`))[0];
  expect([await byOffset(0), await byOffset(2), await byOffset(2), await byOffset(4)]).toEqual([2, 1, 1, 0]);
  expect(await takeSteps(steps.slice(0, 1), { dryRun: false })).toBe(3);
  const altered = await asStaff("POST", "/bookings/import/steps", { step: `A${steps[0]}` });
  expect(altered.body.errors[0].meta.reason).toBe("sheet_stale_step");
}, 60_000);

test("rows with long notes make steps that still fit a request", async () => {
  const note = () => Array.from({ length: 100 }, () => crypto.randomUUID()).join("");
  const rows = Array.from({ length: 120 }, (_, index) => `Guest,long${index}@example.com,${note()}`);
  const { steps } = bodyOf(await sendForm("import/plan", ["name,email,note", ...rows].join("\n"), "{}"));
  expect(await takeSteps(steps, { dryRun: true })).toBe(120);
}, 60_000);

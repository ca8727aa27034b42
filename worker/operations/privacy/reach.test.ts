import { runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { DAY_MS } from "../../../domain/core/time/days.ts";
import { CustomerJournal } from "../../customers/journal.ts";
import { bookAtDesk, customerOf, on, pageOf } from "../../customers/testing/customers.ts";
import { Projector } from "../../followers/projection/projector.ts";
import { FlagReporter } from "../../ledger/directory/flag-reporter.ts";
import { EventLog } from "../../ledger/log/event-log.ts";
import { DIRECTORY_SCHEMA } from "../../ledger/schema.ts";
import { Store } from "../../ledger/store.ts";
import { sqlOf } from "../../objects/sql.ts";
import { at, book, detailOf, makeService, THURSDAY, TUESDAY, WEDNESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences, emptyReadTables, walk } from "../../testing/ledger.ts";
import { eventually, holdCall, readRows } from "../../testing/objects.ts";
import { atDesk } from "../../testing/resources.ts";
import { Retention } from "./retention.ts";
import { erase, marked, traces } from "./testing/traces.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const inDirectory = (work) => runInDurableObject(env.DIRECTORY.getByName("directory"), work);
const eraseCustomer = async (customer) => bodyOf(await asStaff("POST", "/erasures", { customer }));

/** Runs one day's retention of 30 days, as at this date, and answers when it is due next. */
function retainAt(nowMs) {
  vi.spyOn(Date, "now").mockReturnValue(nowMs);
  return inDirectory(async (object, state) => {
    const retention = new Retention(new Store(sqlOf(state), DIRECTORY_SCHEMA), 30, (...step) => object.expire(...step));
    do await retention.run();
    while (retention.dueAtMs() === 0);
    return retention.dueAtMs();
  });
}

test("retention visits the days that have come due, once, and takes a record with its last booking", async () => {
  const service = await makeService();
  const [gone, staying, blocked] = [
    await book(service, TEN, marked("dingo")),
    await book(service, at(TUESDAY, "11:00"), marked("possum")),
    await book(service, at(TUESDAY, "12:00"), marked("cuscus")),
  ];
  await book(service, at(THURSDAY, "10:00"), marked("possum"));
  for (const each of [gone, staying]) await on(await customerOf(each), "notes", { text: "Allergic", isAlert: true });
  await on(await customerOf(blocked), "block");
  await allCaughtUp();
  const visits = vi.spyOn(EventLog.prototype, "referencesWithPersonalData");
  const nowMs = Date.parse(at(WEDNESDAY, "10:00")) + 30 * DAY_MS;
  expect(await retainAt(nowMs)).toBe(nowMs + DAY_MS);
  // Tuesday, and the one record.
  expect(visits).toHaveBeenCalledTimes(2);
  expect(await traces("dingo")).toEqual([]);
  expect(await readRows("SELECT name, alerts_json FROM customer_records WHERE name IS NOT NULL ORDER BY name")).toEqual(
    [
      { name: "Sample cuscus", alerts_json: "[]" },
      { name: "Sample possum", alerts_json: '["Allergic"]' },
    ],
  );
  await retainAt(nowMs + 1);
  expect(visits).toHaveBeenCalledTimes(2);

  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  const period = await call("GET", "/api/admin/retention", { headers, settings: { RETENTION_DAYS: "30" } });
  expect(period.body).toEqual({ days: 30 });
});

test("an export and an erasure wake the person's own days, and no others", async () => {
  const service = await makeService();
  for (let day = 1; day <= 9; day++)
    await book(service, at(`2038-07-0${day}`, "10:00"), marked(day % 4 === 0 ? "margay" : "ocelot"));
  await allCaughtUp();
  await eventually(async () => expect(await inDirectory((object) => object.flagged("behind"))).toEqual([]));
  const visits = vi.spyOn(EventLog.prototype, "contacts");
  expect(bodyOf(await asStaff("POST", "/personal-data", { email: "margay@example.com" })).bookings).toHaveLength(2);
  expect(bodyOf(await erase("margay")).erased).toBe(2);
  expect(visits).toHaveBeenCalledTimes(4);
  expect(await traces("margay")).toEqual([]);
});

const repeatNow = () =>
  inDirectory(async (object, { storage }) => {
    storage.sql.exec("UPDATE erasure_repeats SET due_at_ms = 0");
    await object.alarm();
  });

async function eraseWhileProjectionHangs(marker) {
  const barrier = holdCall(Projector.prototype, "run", "before");
  const booking = await book(await makeService(), TEN, marked(marker));
  await barrier.reached();
  const { erased } = bodyOf(await erase(marker));
  barrier.open();
  await allCaughtUp();
  return { erased, booking };
}

test("a booking that has not reached the index is erased too", async () => {
  expect((await eraseWhileProjectionHangs("serval")).erased).toBe(1);
  expect(await traces("serval")).toEqual([]);
});

test("control: a day that does not say it is behind is missed, until the repeat, which spares a later booking", async () => {
  vi.spyOn(FlagReporter.prototype, "dueAtMs").mockReturnValue(null);
  const { erased, booking } = await eraseWhileProjectionHangs("caracal");
  expect(erased).toBe(0);
  const later = await book(booking.service, at(TUESDAY, "11:00"), marked("caracal"));
  await repeatNow();
  await eventually(async () => expect((await detailOf(booking)).booking.name).toBeNull());
  expect((await detailOf(later)).booking.name).toBe("Sample caracal");
});

test("with emptied read tables, `everywhere` still finds the person", async () => {
  await book(await makeService(), TEN, marked("jaguar"));
  await allCaughtUp();
  await emptyReadTables();
  expect(bodyOf(await asStaff("POST", "/erasures", { email: "jaguar@example.com", everywhere: true })).erased).toBe(1);
  await walk("rebuild");
  expect(await traces("jaguar")).toEqual([]);
});

test("callers without an address are exported and erased as customers, each alone", async () => {
  const service = await makeService();
  const [byPhone, unreachable, namesake] = [
    await bookAtDesk(service, TEN, { name: "Sample civet", phone: "030 5550101" }),
    await bookAtDesk(service, at(TUESDAY, "11:00"), { name: "Sample genet" }),
    await bookAtDesk(service, at(TUESDAY, "12:00"), { name: "Sample fossa" }),
  ];
  for (const [booking, marker] of [
    [byPhone, "civet"],
    [unreachable, "genet"],
  ]) {
    const customer = await customerOf(booking);
    await on(customer, "notes", { text: `Note ${marker}` });
    const exported = bodyOf(await asStaff("POST", "/personal-data", { customer }));
    expect(exported).toMatchObject({ email: null, bookings: [{ booking: { reference: booking.reference } }] });
    expect(exported.customers[0].record.notes).toMatchObject([{ text: `Note ${marker}` }]);
    expect((await eraseCustomer(customer)).references).toEqual([booking.reference]);
    expect([await traces(marker), outcomeOf(await asStaff("GET", `/customers/${customer}`))]).toEqual([
      [],
      "not_found",
    ]);
  }
  expect((await detailOf(namesake)).booking.name).toBe("Sample fossa");
  expect(await differences()).toEqual([]);
});

test("merged customers are erased together, and one who comes back has no past", async () => {
  const service = await makeService({ customerLimit: { bookings: 1, per: "upcoming" } });
  const [first, second] = [
    await book(service, TEN, marked("lynx")),
    await book(service, at(WEDNESDAY, "10:00"), marked("puma")),
  ];
  const [id, other] = [await customerOf(first), await customerOf(second)];
  await on(other, "notes", { text: "puma is allergic", isAlert: true });
  await on(id, "merge", { other });
  await on(id, "block", { reason: "lynx never came" });
  expect(bodyOf(await erase("puma")).erased).toBe(2);
  expect([await traces("lynx"), await traces("puma")]).toEqual([[], []]);

  await eventually(async () => expect(await differences()).toEqual([]));
  const again = await eventually(() => book(service, at(THURSDAY, "10:00"), marked("lynx")));
  expect((await detailOf(again)).customer).toEqual({ id, alerts: [] });
  expect(bodyOf(await asStaff("GET", `/customers/${id}/events?at=2`))).toMatchObject({
    events: [{ type: "erased" }],
    record: { isBlocked: false, merged: [] },
  });
});

test("an erasure that is cut off between two merged records is finished by the repeat, which spares a new record", async () => {
  const add = async (marker, note) => {
    const { name, email } = marked(marker);
    return bodyOf(await asStaff("POST", "/customers", { name, email, note })).customer.id;
  };
  const [id, other] = [await add("ermine", "ermine is allergic"), await add("sable")];
  await on(id, "merge", { other });
  const barrier = holdCall(CustomerJournal.prototype, "erase", "before", (reference) => reference === id);
  const cutOff = erase("sable");
  await barrier.reached();
  // The merge has gone with the first record, so this finds nobody else.
  bodyOf(await erase("sable"));
  await add("sable", "Came back");
  await repeatNow();
  await eventually(async () => expect(await traces("ermine")).toEqual([]));
  await eventually(async () =>
    expect(await inDirectory((_, { storage }) => storage.sql.exec("SELECT 1 FROM erasure_repeats").toArray())).toEqual(
      [],
    ),
  );
  expect((await pageOf(other)).customer.notes).toMatchObject([{ text: "Came back" }]);
  barrier.open();
  await cutOff;
});

test("a caller who handed a booking on takes their notes along, and leaves the new guest whole", async () => {
  const booking = await bookAtDesk(await makeService(), TEN, { name: "Sample stoat" });
  const first = await customerOf(booking);
  await on(first, "notes", { text: "stoat is allergic", isAlert: true });
  bodyOf(await atDesk(booking, "details", { name: "Sample marten", isHandover: true }));
  expect((await detailOf(booking)).customer.alerts).toEqual([]);
  await eraseCustomer(first);
  expect([await traces("stoat"), (await detailOf(booking)).booking.name]).toEqual([[], "Sample marten"]);
});

test.each([
  [{}, "/email"],
  [{ customer: "nobody" }, "/customer"],
  [{ customer: "0".repeat(20), email: "a@example.com" }, "/customer"],
])("an erasure of %j is refused at %s", async (body, pointer) => {
  expect((await asStaff("POST", "/erasures", body)).body.errors).toMatchObject([
    { status: "422", source: { pointer } },
  ]);
});

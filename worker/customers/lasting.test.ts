// Customers through webhooks, an upgrade and a restore.
import { runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { DIRECTORY_SCHEMA, SERVICE_DAY_SCHEMA } from "../ledger/schema.ts";
import { restoreAfresh } from "../operations/backup/testing/records.ts";
import { insideSubscription, makeMember } from "../plans/testing/members.ts";
import { directory } from "../platform/stubs.ts";
import { at, book, detailOf, makeService, THURSDAY, TUESDAY, tryBooking, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { dayNamed, eventually, inside, readRows } from "../testing/objects.ts";
import { customerOf, newGuest, on, pageOf } from "./testing/customers.ts";

// It stays for the whole file, so that not even a late retry leaves the test.
const fetched = vi.fn(async () => new Response());
vi.stubGlobal("fetch", fetched);

const TEN = at(TUESDAY, "10:00");

test("a webhook tells of a customer's details, block and erasure, and of nothing that staff wrote", async () => {
  const { webhook } = bodyOf(await asStaff("POST", "/webhooks", { url: "https://hooks.sample-receiver.net/in" }));
  const { id, name, email } = bodyOf(await asStaff("POST", "/customers", newGuest({ note: "Private" }))).customer;
  await on(id, "notes", { text: "Private", isAlert: true });
  await on(id, "details", { name, email, reading: "ミホン" });
  await on(id, "block", { reason: "Private" });
  const bodies = () => fetched.mock.calls.map(([, { body }]) => JSON.parse(body));
  await eventually(() =>
    expect(bodies()).toMatchObject([
      { type: "customer.created", data: { customer: { id, name, email } } },
      { type: "customer.details_edited", data: { customer: { reading: "ミホン" }, change: { fields: ["reading"] } } },
      { type: "customer.blocked", data: { customer: { isBlocked: true }, actor: "staff" } },
    ]),
  );
  expect(JSON.stringify(bodies())).not.toContain("Private");
  bodyOf(await asStaff("POST", "/erasures", { customer: id }));
  bodyOf(await asStaff("POST", `/webhooks/${webhook.id}/deliveries`, { subject: "customer", reference: id, about: 1 }));
  await eventually(async () => {
    const { deliveries } = bodyOf(await asStaff("GET", `/webhooks/${webhook.id}/deliveries`));
    expect(deliveries.map(({ subject, reference }) => [subject, reference])).toEqual(Array(5).fill(["customer", id]));
  });
  expect(
    bodies()
      .slice(3)
      .map(({ data }) => data.customer.name),
  ).toEqual([null, null]);
  bodyOf(await asStaff("DELETE", `/webhooks/${webhook.id}`));
});

/** Takes an object's tables back to before the statement that has this text, and restarts it. */
async function downgrade(run, schema, part, text) {
  const version = schema[part].findIndex((statement) => statement.includes(text));
  const later = schema[part].slice(version).flatMap((statement) => /CREATE TABLE (\w+)/.exec(statement)?.[1] ?? []);
  const ending = run(async (_, state) => {
    for (const table of later) state.storage.sql.exec(`DROP TABLE ${table}`);
    state.storage.sql.exec("UPDATE schema_versions SET version = ? WHERE part = ?", version, part);
    await state.storage.deleteAlarm();
    await state.storage.sync();
    state.abort("upgraded by a test");
  });
  await expect(ending).rejects.toThrow("upgraded by a test");
}

test("bookings and subscriptions that were stored without customers get them once the directory wakes", async () => {
  const guest = newGuest();
  const member = await makeMember({}, {}, guest);
  const id = await customerOf(await book(member.service, TEN, guest));
  await allCaughtUp();
  const day = await dayNamed(member.service, TUESDAY);
  for (const run of [(work) => inside(day, work), (work) => insideSubscription(member, work)])
    await downgrade(run, SERVICE_DAY_SCHEMA, "home", "TABLE counts");
  const inDirectory = (work) => runInDurableObject(env.DIRECTORY.getByName("directory"), work);
  await downgrade(inDirectory, DIRECTORY_SCHEMA, "directory", "OR REPLACE INTO upgrade");
  for (const table of ["bookings", "subscriptions"])
    await readRows(`UPDATE ${table} SET customer_id = NULL, retained_from = NULL`);
  await readRows("DELETE FROM customers");

  expect(await directory(env).isUpgrading()).toBe(true);
  await eventually(async () => expect(await directory(env).isUpgrading()).toBe(false));
  expect(await pageOf(id)).toMatchObject({ customer: guest, bookings: [guest], subscriptions: [guest] });
  expect(await differences()).toEqual([]);
});

test("a restore brings back notes, merges, a block and what a limit has counted", async () => {
  const service = await makeService({ customerLimit: { bookings: 2, per: "upcoming" } });
  const guests = [newGuest(), newGuest(), newGuest()];
  const bookings = [];
  for (const [index, guest] of guests.entries()) bookings.push(await book(service, at(TUESDAY, `1${index}:00`), guest));
  const [id, other, blocked] = await Promise.all(bookings.map(customerOf));
  await on(other, "notes", { text: "Latex", isAlert: true });
  await on(id, "merge", { other });
  await on(blocked, "block");
  await allCaughtUp();
  const before = await pageOf(id);
  await restoreAfresh();

  expect(await pageOf(id)).toEqual(before);
  expect((await detailOf(bookings[0])).customer).toEqual({ id, alerts: ["Latex"] });
  const answers = [
    await tryBooking(service, at(WEDNESDAY, "10:00"), guests[1]),
    await tryBooking(service, at(THURSDAY, "10:00"), guests[2]),
  ];
  expect(answers.map(({ body }) => body.errors[0].meta.reason)).toEqual(["limit_per_upcoming", "not_online"]);
  expect(outcomeOf(await tryBooking(service, at(THURSDAY, "10:00"), newGuest()))).toBe(201);
  expect(await differences()).toEqual([]);
});

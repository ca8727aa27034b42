import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { nameOfCustomer } from "../../domain/schedule/keepers.ts";
import { makeMember, tryClaim } from "../plans/testing/members.ts";
import { directory } from "../platform/stubs.ts";
import {
  at,
  book,
  cancel,
  detailOf,
  makeService,
  THURSDAY,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, emptyReadTables, mockMail, walk } from "../testing/ledger.ts";
import { eventually, readRows } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { accept, becomes, queue, statusesOf, tryQueue } from "../testing/waiting.ts";
import { add, bookAtDesk, customerOf, listed, newGuest, on, pageOf, tryOn } from "./testing/customers.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

test("one address is one customer, whose details the first booking gives and no later one overwrites", async () => {
  const [service, guest] = [await makeService(), newGuest()];
  const first = await book(service, at(THURSDAY, "10:00"), guest);
  await book(service, TEN, { name: "Sample Child", email: guest.email.toUpperCase(), phone: "030 5550101" });
  await book(service, at(WEDNESDAY, "10:00"), { ...guest, name: "Sample Impostor", phone: "030 5550199" });
  await allCaughtUp();
  const id = await customerOf(first);
  const { customer, bookings, totals } = await pageOf(id);
  expect(customer).toMatchObject({ ...guest, id, phone: "030 5550101", notes: [] });
  expect(bookings.map(({ name }) => name)).toEqual(["Sample Child", "Sample Impostor", guest.name]);
  expect(totals).toMatchObject({ upcoming: 3, visits: 0 });
  expect(await directory(env).unknown([nameOfCustomer(id)])).toHaveLength(1);
});

test("a booking whose address is corrected leaves no customer behind", async () => {
  const booking = await book(await makeService(), TEN, { name: "Sample Slip", email: "slip@exmaple.com" });
  bodyOf(await atDesk(booking, "details", { name: "Sample Slip", email: "slip@example.com" }));
  await allCaughtUp();
  expect(await readRows("SELECT email FROM customers WHERE name = 'Sample Slip'")).toEqual([
    { email: "slip@example.com" },
  ]);
});

test("the balance adds up the statements and the open invoices, by currency", async () => {
  const guest = newGuest();
  const price = { amountMinor: 4000, currency: "EUR" };
  await makeMember({ price: { amountMinor: 900, currency: "JPY" } }, {}, guest);
  const service = await makeService({ price });
  const [coming, refundable] = [await book(service, TEN, guest), await book(service, at(WEDNESDAY, "10:00"), guest)];
  for (const each of [coming, refundable])
    bodyOf(await atDesk(each, "payments", { amountMinor: 1500, method: "cash" }));
  bodyOf(await atDesk(refundable, "cancel"));
  await eventually(async () => {
    const { totals, subscriptions } = await pageOf(await customerOf(coming));
    expect(subscriptions).toMatchObject([{ usage: [{ used: 0, limit: 1 }] }]);
    expect(totals).toMatchObject({ upcoming: 1, cancellations: 1 });
    expect(totals.balances).toEqual([
      { currency: "EUR", dueMinor: -1500, upcomingMinor: 2500 },
      { currency: "JPY", dueMinor: 900, upcomingMinor: 0 },
    ]);
  });
});

test("a record replays, and a repeated note is one", async () => {
  const { id, name, email } = await add();
  const send = () =>
    call("POST", `/api/admin/customers/${id}/notes`, {
      headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, "idempotency-key": "one-note" },
      body: { text: "Latex", isAlert: true },
    });
  const [{ customer }] = (await Promise.all([send(), send()])).map(bodyOf);
  await on(id, "details", { name, email, reading: "ミホン" });
  expect(bodyOf(await asStaff("DELETE", `/customers/${id}/notes/${customer.notes[0].id}`)).customer.alerts).toEqual([]);
  const { events, record } = bodyOf(await asStaff("GET", `/customers/${id}/events?at=2`));
  expect(events.map(({ type }) => type)).toEqual(["created", "note_added", "details_edited", "note_removed"]);
  expect(record).toMatchObject({ alerts: ["Latex"], reading: null });
  expect(outcomeOf(await asStaff("GET", `/customers/${id}/events?at=5`))).toBe("invalid_input");
});

test("a merge shares alerts and bookings, lists once, survives a rebuild, and is undone whole", async () => {
  const service = await makeService();
  const bookings = [];
  for (const hour of [10, 11, 12])
    bookings.push(await book(service, at(TUESDAY, `${hour}:00`), newGuest({ name: "Sample Triplet" })));
  const [a, b, c] = await Promise.all(bookings.map(customerOf));
  await on(c, "notes", { text: "Latex", isAlert: true });
  await on(b, "merge", { other: c });
  await on(a, "merge", { other: b });
  await allCaughtUp();
  await emptyReadTables();
  await walk("rebuild");
  expect((await detailOf(bookings[1])).customer).toEqual({ id: a, alerts: ["Latex"] });
  expect((await listed({ q: "triplet" })).customers).toMatchObject([{ id: a, alerts: ["Latex"] }]);
  const alerts = bodyOf(await asStaff("GET", `/alerts?references=${bookings.map(({ reference }) => reference)},x`));
  expect(alerts.bookings.map(({ customer, alerts }) => [customer, alerts])).toEqual(Array(3).fill([a, ["Latex"]]));
  expect([(await pageOf(c)).customer.id, (await pageOf(c)).bookings.length]).toEqual([a, 3]);

  expect(await on(a, "unmerge", { other: b })).toMatchObject({ alerts: [], merged: [] });
  expect((await pageOf(b)).customer).toMatchObject({ alerts: ["Latex"], merged: [{ id: c, into: b }] });
  const refused = [
    await tryOn(a, "unmerge", { other: b }),
    await tryOn(a, "merge", { other: c }),
    await tryOn(a, "merge", { other: a }),
  ];
  expect(refused.map(({ body }) => body.errors[0].meta.reason)).toEqual([
    "not_merged",
    "merged_already",
    "merge_with_self",
  ]);
  expect(await differences()).toEqual([]);
});

test("a repeat of a merge or an unmerge, under its key, changes nothing more", async () => {
  const [{ id }, { id: other }] = [await add(), await add()];
  const send = async (action) => {
    const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, "idempotency-key": action };
    return bodyOf(await call("POST", `/api/admin/customers/${id}/${action}`, { headers, body: { other } })).customer
      .merged.length;
  };
  expect([await send("merge"), await send("unmerge"), await send("unmerge"), await send("merge")]).toEqual([
    1, 0, 0, 0,
  ]);
});

test("a caller who remains is reached at the address of the one merged in, until that is undone", async () => {
  const [{ id }, { id: other, email }] = [await add({ email: undefined, phone: "030 5550166" }), await add()];
  const inList = async () => {
    await allCaughtUp();
    return (await listed({ q: "5550166" })).customers;
  };
  expect(await on(id, "merge", { other })).toMatchObject({ email, phone: "030 5550166" });
  expect(await inList()).toMatchObject([{ id, email, phone: "030 5550166" }]);
  const third = await add();
  const { email: shown } = await on(id, "merge", { other: third.id });
  expect(await inList()).toMatchObject([{ id, email: shown }]);
  await on(id, "unmerge", { other: third.id });
  expect(await on(id, "unmerge", { other })).toMatchObject({ email: null });
  expect(await inList()).toMatchObject([{ id, email: null }]);
});

test("merges that race make no circle", async () => {
  const ids = [
    (await add({ name: "Sample Ring" })).id,
    (await add({ name: "Sample Ring" })).id,
    (await add({ name: "Sample Ring" })).id,
  ];
  await Promise.all(ids.map((id, index) => tryOn(id, "merge", { other: ids[(index + 1) % 3] })));
  const { customers } = await listed({ q: "Sample Ring" });
  expect(customers).toHaveLength(1);
  expect((await pageOf(customers[0].id)).customer.merged).toHaveLength(2);
});

test("likely duplicates are suggested with why, and a stranger with the same first name is not", async () => {
  const own = await add({ name: "Marta Sample", email: "marta.sample@example.com", phone: "+49 171 5550142" });
  const sameName = await add({ name: "Sample, Marta" });
  const slip = await add({ name: "M. S.", email: "marta.sample@exmaple.com", phone: "0171 5550142" });
  await add({ name: "Marta" });
  const { customers } = bodyOf(await asStaff("GET", `/customers/${own.id}/duplicates`));
  expect(customers.map(({ id, likenesses }) => [id, likenesses])).toEqual([
    [slip.id, ["phone", "email"]],
    [sameName.id, ["name"]],
  ]);
});

test("a block stops every way of booking online, by address or number, and not the desk", async () => {
  const { service } = await makeMember({}, { waitlist: true });
  const [guest, caller] = [await add(), await add({ email: undefined, phone: "030 5550188" })];
  const alias = await add();
  const waiter = await queue(service, at(THURSDAY, "10:00"), { email: guest.email });
  await becomes(waiter, "held");
  await on(guest.id, "merge", { other: alias.id });
  for (const { id } of [guest, caller]) await on(id, "block", { reason: "Abusive" });
  const answers = [
    await tryBooking(service, TEN, { email: guest.email }),
    await tryBooking(service, TEN, { email: alias.email }),
    await tryBooking(service, TEN, newGuest({ phone: "(030) 555 0188" })),
    await tryBooking(service, TEN, { email: guest.email.replace("@", "+again@") }),
    await accept(waiter),
    await tryQueue(service, TEN, { email: guest.email }),
    await tryClaim(service, { email: guest.email }),
  ];
  expect(answers.map(outcomeOf)).toEqual(Array(7).fill("limit_reached"));
  expect(JSON.stringify(answers)).not.toMatch(/abusive|block/i);
  await bookAtDesk(service, TEN, { name: guest.name, email: guest.email });
  await on(alias.id, "unblock");
  await book(service, at(WEDNESDAY, "10:00"), { email: guest.email });
});

test("cancelling all takes a customer's bookings and places in line, and not a date that they handed on", async () => {
  const send = mockMail();
  const [service, guest] = [await makeService({ waitlist: true, offersSeries: true }), newGuest()];
  const series = async (startsAt) =>
    bodyOf(
      await call("POST", "/api/series", {
        body: { service, startsAt, ...guest, consent: true, repeat: { every: "week", count: 3 } },
      }),
    ).bookings.map(({ booking, manageToken }) => ({ ...booking, token: manageToken }));
  const [whole, shared] = [await series(TEN), await series(at(WEDNESDAY, "10:00"))];
  const waiter = await queue(service, TEN, guest);
  bodyOf(await atDesk(shared[1], "details", { ...newGuest(), isHandover: true }));
  bodyOf(await cancel(shared[2]));
  await allCaughtUp();
  send.mockClear();
  const { cancelled, remaining } = bodyOf(
    await tryOn(await customerOf(waiter), "cancel-bookings", { reason: "Moved away" }),
  );
  expect([cancelled.toSorted(), remaining]).toEqual([
    [waiter, ...whole, shared[0]].map(({ reference }) => reference).sort(),
    0,
  ]);
  expect(await statusesOf(waiter, ...whole)).toEqual(Array(4).fill("cancelled"));
  expect((await detailOf(shared[1])).booking.status).toBe("confirmed");
  await allCaughtUp();
  expect(send.mock.calls.filter(([{ recipient }]) => recipient === guest.email).map(([{ notice }]) => notice)).toEqual(
    Array(3).fill("booking_cancelled"),
  );
});

test("the list pages by name through everyone once, and so does a search", async () => {
  for (const name of ["sample Pager a", "Sample Pager B", "Sample Pager B"]) await add({ name });
  async function all(query) {
    const pages = [await listed({ ...query, limit: 2 })];
    while (pages.at(-1).nextCursor) pages.push(await listed({ ...query, limit: 2, cursor: pages.at(-1).nextCursor }));
    return pages.flatMap(({ customers }) => customers);
  }
  const everyone = await all({});
  expect(everyone).toEqual((await listed({ limit: 200 })).customers);
  expect(everyone.map(({ name }) => name).filter((name) => /pager/i.test(name))).toEqual([
    "sample Pager a",
    "Sample Pager B",
    "Sample Pager B",
  ]);
  expect(new Set((await all({ q: "pager" })).map(({ id }) => id)).size).toBe(3);
});

test("verify names a customer's row that is lost, changed or made up, and rebuild mends them", async () => {
  const [lost, changed] = [await add(), await add()];
  await allCaughtUp();
  await readRows("DELETE FROM customers WHERE id = ?", lost.id);
  await readRows("UPDATE customers SET name = 'Sample Other' WHERE id = ?", changed.id);
  await readRows("INSERT INTO customers (id, name) VALUES ('made-up', 'Sample Nobody')");
  expect((await differences()).map(({ kind }) => kind).sort()).toEqual(["row_differs", "row_missing", "row_surplus"]);
  await walk("rebuild");
  expect(await differences()).toEqual([]);
});

// What becomes of a customer's record when their details, or those of their booking, are corrected.
import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { makeMember } from "../plans/testing/members.ts";
import { at, book, detailOf, makeService, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { atDesk } from "../testing/resources.ts";
import { add, bookAtDesk, customerOf, listed, newGuest, on, pageOf, tryOn } from "./testing/customers.ts";

const TEN = at(TUESDAY, "10:00");

test("an address that staff give a caller is theirs from then on, unless it is another customer's", async () => {
  const service = await makeService();
  const caller = { name: "Sample Caller", phone: "030 5550177" };
  const id = await customerOf(await bookAtDesk(service, TEN, caller));
  await on(id, "notes", { text: "Hard of hearing", isAlert: true });
  const taken = await tryOn(id, "details", { ...caller, email: (await add()).email });
  expect(taken.body.errors).toMatchObject([{ source: { pointer: "/email" }, meta: { reason: "other_customers" } }]);
  const { merged } = await on(id, "details", { name: caller.name, email: "caller@example.com" });
  const online = await book(service, at(WEDNESDAY, "10:00"), { email: "caller@example.com" });
  expect((await detailOf(online)).customer).toEqual({ id, alerts: ["Hard of hearing"] });
  expect((await listed({ q: "Sample Caller" })).customers).toMatchObject([{ id, phone: null }]);
  expect(outcomeOf(await tryOn(id, "unmerge", { other: merged[0].id }))).toBe("invalid_transition");
});

test.each([
  ["a caller who gives their address", {}, { email: "given@example.com" }, ["Latex"]],
  ["a caller whose number is corrected", {}, { phone: "030 5550000" }, ["Latex"]],
  ["a child who gets an address on a parent's number", { name: "Other Child" }, { email: "child@example.com" }, []],
  ["a namesake who takes the booking over", {}, { email: "namesake@example.com", isHandover: true }, []],
])("the alerts after the booking is edited for %s", async (label, booked, edit, alerts) => {
  const caller = { name: "Sample Keeper", phone: `030 55512${label.length}${Object.keys(edit).length}` };
  await add({ ...caller, email: undefined, reading: "ミホン" }).then(({ id }) =>
    on(id, "notes", { text: "Latex", isAlert: true }),
  );
  const booking = await bookAtDesk(await makeService(), TEN, { ...caller, ...booked });
  bodyOf(await atDesk(booking, "details", { ...caller, ...booked, ...edit }));
  const { customer } = await detailOf(booking);
  expect(customer.alerts).toEqual(alerts);
  expect((await pageOf(customer.id)).customer.reading).toBe(alerts.length > 0 ? "ミホン" : null);
});

const NOTED = { text: "Takes warfarin", isAlert: true };

test.each([
  ["its booking", (_, booking, email) => atDesk(booking, "details", { name: booking.name, email })],
  [
    "the record, and then its booking",
    async (id, booking, email) => {
      await on(id, "details", { name: booking.name, email });
      return atDesk(booking, "details", { name: booking.name, email });
    },
  ],
])("a wrong address that is corrected on %s leaves nothing for its real owner", async (_, correct) => {
  const [service, wrong, { email }] = [await makeService(), newGuest(), newGuest()];
  const booking = await book(service, TEN, wrong);
  const id = await customerOf(booking);
  const [note] = (await on(id, "notes", NOTED)).notes;
  await on(id, "block");
  bodyOf(await correct(id, booking, email));
  const { customer } = await pageOf(await customerOf(booking));
  expect(customer).toMatchObject({
    email,
    isBlocked: true,
    merged: [],
    notes: [{ ...NOTED, at: note.at, author: note.author }],
  });
  const owners = await book(service, at(WEDNESDAY, "10:00"), { ...wrong, name: "Sample Owner" });
  expect((await detailOf(owners)).customer).toEqual({ id, alerts: [] });
  expect(await differences()).toEqual([]);
});

test("a record without bookings moves with its address, and so does a subscriber's", async () => {
  const [entered, { email }] = [await add(), newGuest()];
  await on(entered.id, "notes", NOTED);
  expect(await on(entered.id, "details", { name: entered.name, email })).toMatchObject({
    email,
    alerts: [NOTED.text],
    merged: [],
  });
  const member = await makeMember({}, {}, { name: entered.name, email });
  const booking = await book(member.service, TEN, { name: entered.name, email, ...member.onPlan });
  bodyOf(await asStaff("POST", `/subscriptions/${member.reference}/link`, { email: "right@example.com" }));
  expect((await detailOf(booking)).customer.alerts).toEqual([NOTED.text]);
  expect((await listed({ q: entered.name })).customers.filter(({ name }) => name === entered.name)).toMatchObject([
    { email: "right@example.com" },
  ]);
});

test("an address that other bookings still carry keeps its record, and is merged with none", async () => {
  const [service, guest] = [await makeService(), newGuest()];
  const [kept, edited] = [await book(service, TEN, guest), await book(service, at(WEDNESDAY, "10:00"), guest)];
  await allCaughtUp();
  await on(await customerOf(kept), "notes", NOTED);
  bodyOf(await atDesk(edited, "details", { ...guest, email: newGuest().email }));
  expect([(await detailOf(kept)).customer.alerts, (await detailOf(edited)).customer.alerts]).toEqual([
    [NOTED.text],
    [],
  ]);
});

test("a record that moves keeps the name and number that staff gave it, or their taking the number away", async () => {
  const service = await makeService();
  for (const [time, booked, phone] of [
    ["10:00", undefined, "030 5550144"],
    ["11:00", "030 5550145", null],
  ]) {
    const [guest, { email }] = [newGuest({ phone: booked }), newGuest()];
    const booking = await book(service, at(TUESDAY, time), guest);
    const name = `${guest.name} Senior`;
    await on(await customerOf(booking), "details", { ...guest, name, phone: phone ?? "" });
    bodyOf(await atDesk(booking, "details", { ...guest, email }));
    await allCaughtUp();
    expect((await pageOf(await customerOf(booking))).customer).toMatchObject({ name, email, phone });
  }
});

test.each([
  ["a record", (_, parent) => add(parent)],
  ["a booking", (service, parent) => book(service, at(WEDNESDAY, "10:00"), parent)],
])("a booking that gets the address of another name with %s takes no record there", async (_, makeKnown) => {
  const [service, child, parent] = [await makeService(), newGuest(), newGuest()];
  const booking = await book(service, TEN, child);
  await makeKnown(service, parent);
  const id = await customerOf(booking);
  await on(id, "notes", NOTED);
  await on(id, "block");
  await allCaughtUp();
  bodyOf(await atDesk(booking, "details", { ...child, email: parent.email }));
  expect((await pageOf(await customerOf(booking))).customer).toMatchObject({ alerts: [], isBlocked: false });
  bodyOf(await atDesk(booking, "details", child));
  expect((await detailOf(booking)).customer).toEqual({ id, alerts: [NOTED.text] });
});

test("a namesake keeps their record when their address is put on a booking and taken off again", async () => {
  const namesake = await add();
  await on(namesake.id, "notes", NOTED);
  const guest = newGuest({ name: namesake.name });
  const booking = await book(await makeService(), TEN, guest);
  for (const email of [namesake.email, guest.email]) bodyOf(await atDesk(booking, "details", { ...guest, email }));
  expect((await pageOf(namesake.id)).customer.alerts).toEqual([NOTED.text]);
  expect((await detailOf(booking)).customer.alerts).toEqual([]);
});

test("a record follows a second correction, and one to the address that the guest had before", async () => {
  const regular = await add({ reading: "ミホン" });
  const guest = newGuest({ name: regular.name });
  const booking = await book(await makeService(), TEN, guest);
  await on(await customerOf(booking), "notes", NOTED);
  for (const { email } of [newGuest(), regular]) bodyOf(await atDesk(booking, "details", { ...guest, email }));
  expect((await pageOf(regular.id)).customer).toMatchObject({ reading: "ミホン", alerts: [NOTED.text] });
});

async function bookTwice(service, guest) {
  const bookings = [await book(service, TEN, guest), await book(service, at(WEDNESDAY, "10:00"), guest)];
  return { bookings, id: await customerOf(bookings[0]) };
}

async function correctEach(bookings, details) {
  for (const booking of bookings) {
    await allCaughtUp();
    bodyOf(await atDesk(booking, "details", details));
  }
  await allCaughtUp();
}

test.each([
  ["a record", (_, parent) => add(parent)],
  ["a booking", (service, parent) => book(service, at(TUESDAY, "11:00"), parent)],
])("bookings that go one by one to another name with %s take no record there", async (_, makeKnown) => {
  const [service, child, parent] = [await makeService(), newGuest(), newGuest()];
  await makeKnown(service, parent);
  const { bookings, id } = await bookTwice(service, child);
  await on(id, "notes", NOTED);
  await correctEach(bookings, { ...child, email: parent.email });
  expect((await detailOf(bookings[0])).customer.alerts).toEqual([]);
  expect((await pageOf(id)).customer.alerts).toEqual([NOTED.text]);
});

test.each(["030 5550998", null])("bookings corrected one by one keep staff's name and the number %s", async (phone) => {
  const [guest, { email }] = [newGuest({ phone: "030 5550111" }), newGuest()];
  const { bookings, id } = await bookTwice(await makeService(), guest);
  const name = `${guest.name} Senior`;
  await on(id, "details", { ...guest, name, phone: phone ?? "" });
  await correctEach(bookings, { ...guest, email });
  expect((await pageOf(await customerOf(bookings[0]))).customer).toMatchObject({ name, email, phone });
});

test("a record follows its booking there, back and on", async () => {
  const guest = newGuest();
  const booking = await book(await makeService(), TEN, guest);
  await on(await customerOf(booking), "notes", NOTED);
  for (const { email } of [newGuest(), guest, newGuest()]) await correctEach([booking], { ...guest, email });
  expect((await detailOf(booking)).customer.alerts).toEqual([NOTED.text]);
  expect(await differences()).toEqual([]);
});

test("the repeat of an edit that moved the record answers with it, and only under its key", async () => {
  const [{ id, name }, { email }] = [await add(), newGuest()];
  const send = (key) =>
    call("POST", `/api/admin/customers/${id}/details`, {
      headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, "idempotency-key": key },
      body: { name, email },
    });
  const moved = bodyOf(await send("first"));
  expect(bodyOf(await send("first"))).toEqual(moved);
  expect(outcomeOf(await send("second"))).toBe("not_found");
});

test("an edit keeps nothing that a merged customer lent, so it goes with the unmerge", async () => {
  for (const [own, lent] of [
    [{}, { phone: "030 5550146", reading: "ミホン" }],
    [{ email: undefined, phone: "030 5550147" }, { reading: "ミホン" }],
  ]) {
    const [remaining, other] = [await add(own), await add(lent)];
    const { reading, email, phone } = await on(remaining.id, "merge", { other: other.id });
    const edit = { name: "Sample Renamed", reading, email, phone };
    expect(await on(remaining.id, "details", edit)).toMatchObject(edit);
    expect(await on(remaining.id, "unmerge", { other: other.id })).toEqual({ ...remaining, name: edit.name });
  }
});

test("a lent number can be taken away, and a lent reading says where it comes from", async () => {
  const [{ id, name, email }, other] = [await add(), await add({ phone: "030 5550148", reading: "ミホン" })];
  await on(id, "merge", { other: other.id });
  expect((await tryOn(id, "details", { name, email })).body.errors).toMatchObject([
    { source: { pointer: "/reading" }, meta: { reason: "from_merged" } },
  ]);
  expect(await on(id, "details", { name, email, reading: "ミホン" })).toMatchObject({ phone: null });
  expect((await pageOf(id)).customer.merged).toMatchObject([{ phone: "030 5550148" }]);
});

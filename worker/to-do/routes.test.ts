import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { absent, bookMany, callOff, makeClass, TEN } from "../disruptions/testing/jobs.ts";
import { SENT } from "../followers/delivery/channel.ts";
import { at, book, cancel, makeService, THURSDAY, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { allCaughtUp, mockMail } from "../testing/ledger.ts";
import { eventually, readRows } from "../testing/objects.ts";
import { atDesk, makePerson } from "../testing/resources.ts";
import { becomes } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const CALLER = { name: "Sample Caller", phone: "+44 20 7946 0000", startsAt: TEN };
const countNow = async () => bodyOf(await asStaff("GET", "/to-do/count")).count;

/** One service's items. The count, asked first, must be that of the whole list. */
async function itemsOf(service) {
  await allCaughtUp();
  const count = await countNow();
  const { items } = bodyOf(await asStaff("GET", "/to-do"));
  expect(count).toBe(items.length);
  return items.filter(({ bookings }) => bookings[0].service === service);
}

const kindsOf = async (service) => (await itemsOf(service)).map(({ kind }) => kind);

test("requests are listed soonest first until answered, and invitations apart", async () => {
  const service = await makeService({ requiresConfirmation: true });
  const [later, sooner] = [await book(service, at(THURSDAY, "10:00")), await book(service, TEN)];
  const invitation = { service, startsAt: at(TUESDAY, "12:00"), name: "Sample", email: "a@example.com", invite: true };
  const invited = bodyOf(await asStaff("POST", "/bookings", invitation)).booking;
  expect((await itemsOf(service)).map(({ bookings }) => bookings[0].reference)).toEqual([
    sooner.reference,
    later.reference,
  ]);
  expect(bodyOf(await asStaff("GET", "/to-do")).invitations).toMatchObject([{ reference: invited.reference }]);
  bodyOf(await atDesk(sooner, "confirm"));
  expect(await kindsOf(service)).toEqual(["request"]);
});

test("a stranded request is one item that names who is away, and a stranded class is one too", async () => {
  const staff = [await makePerson({ name: "Sample Stylist" })];
  const [cut, yoga] = [await makeService({ staff, requiresConfirmation: true }), await makeClass({ staff })];
  const request = await book(cut, at(TUESDAY, "14:00"));
  await bookMany(3, yoga, TEN);
  bodyOf(await absent(staff[0]));
  expect(await itemsOf(cut)).toMatchObject([{ kind: "stranded", absentName: "Sample Stylist", isWholeClass: false }]);
  expect(await itemsOf(yoga)).toMatchObject([{ isWholeClass: true, bookings: { length: 3 } }]);
  bodyOf(await atDesk(request, "reschedule", { startsAt: at(THURSDAY, "14:00") }));
  expect(await kindsOf(cut)).toEqual(["request"]);
});

test("a caller without an address is listed for an offer and for a called-off class, until dealt with", async () => {
  const service = await makeClass({}, 1);
  const guest = await book(service, TEN);
  const { booking: caller, manageToken: token } = bodyOf(await asStaff("POST", "/waitlist", { service, ...CALLER }));
  expect(await kindsOf(service)).toEqual([]);
  bodyOf(await cancel(guest));
  await becomes({ ...caller, token }, "held");
  expect(await itemsOf(service)).toMatchObject([{ kind: "offer", bookings: [{ phone: CALLER.phone }] }]);
  bodyOf(await atDesk(caller, "accept"));
  expect(await kindsOf(service)).toEqual([]);
  bodyOf(await callOff(service));
  expect(await kindsOf(service)).toEqual(["called_off"]);
  bodyOf(await atDesk(caller, "notes", { text: "Phoned" }));
  expect(await kindsOf(service)).toEqual([]);
});

test("mail that was given up is listed until it is sent, overtaken or noted", async () => {
  const send = mockMail(async () => ({ isSent: false, isWorthRetrying: false, error: "No such mailbox" }));
  const service = await makeClass();
  const [retried, overtaken, noted] = await bookMany(3, service, TEN);
  await eventually(async () => expect(await kindsOf(service)).toEqual(["mail", "mail", "mail"]));
  send.mockImplementation(async () => SENT);
  bodyOf(await atDesk(retried, "retry-deliveries"));
  bodyOf(await atDesk(overtaken, "reschedule", { startsAt: at(THURSDAY, "10:00") }));
  bodyOf(await atDesk(noted, "notes", { text: "Phoned" }));
  await eventually(async () => expect(await kindsOf(service)).toEqual([]));
});

test("between changes to the catalog, the count scans no table and plays no booking through", async () => {
  await itemsOf("");
  const queries = [];
  const DB = {
    batch: (statements) => env.DB.batch(statements),
    prepare: (sql) => queries.push(sql) && env.DB.prepare(sql),
  };
  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  bodyOf(await call("GET", "/api/admin/to-do/count", { headers, settings: { DB } }));
  const own = queries.filter((sql) => sql.includes("bookings"));
  expect(own).toHaveLength(5);
  for (const sql of own) {
    const parameters = sql.includes("?3") ? ["", "", 1] : ["[]", ""];
    const plan = (await readRows(`EXPLAIN QUERY PLAN ${sql}`, ...parameters)).map(({ detail }) => detail).join("\n");
    expect(plan).not.toMatch(/SCAN (bookings|parked|later|noted|ended)\b|bookings_by_(start|service)/);
  }
});

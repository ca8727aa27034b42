import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { absent, bookMany, callOff, makeClass, outcomeFor, settleJobs, TEN } from "../disruptions/testing/jobs.ts";
import { SENT } from "../followers/delivery/channel.ts";
import { at, book, cancel, makeService, THURSDAY, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { allCaughtUp, mockMail } from "../testing/ledger.ts";
import { eventually, readRows } from "../testing/objects.ts";
import { atDesk, makePerson } from "../testing/resources.ts";
import { becomes, skipSeconds } from "../testing/waiting.ts";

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

test("a visit that is under way goes to a free colleague, or else stays and is not stranded", async () => {
  const [sick, colleague] = [await makePerson({ capacity: 3 }), await makePerson()];
  const [shared, own] = [await makeService({ staff: [sick, colleague] }), await makeService({ staff: [sick] })];
  const [handed, kept] = [await book(shared, TEN, { staff: sick }), await book(own, TEN)];
  skipSeconds((Date.parse(at(TUESDAY, "10:20")) - Date.now()) / 1000);
  for (const guest of [handed, kept]) bodyOf(await atDesk(guest, "check-in", {}));
  const answer = bodyOf(await absent(sick, { startsAt: at(TUESDAY, "10:20") }));
  expect(outcomeFor(answer, handed)).toMatchObject({ action: "reassigned", cover: { slug: colleague } });
  expect(outcomeFor(answer, kept)).toMatchObject({ reason: "under_way", booking: { staff: sick } });

  async function standing() {
    const kinds = await kindsOf(own);
    const { lanes } = bodyOf(await asStaff("GET", `/calendar?date=${TUESDAY}&timezone=UTC`));
    return [kinds, lanes.find(({ slug }) => slug === own).days[0].blocks[0].misfit];
  }
  expect(await standing()).toEqual([[], null]);
  // From here on the count is the remembered one.
  skipSeconds(60);
  await kindsOf(own);
  bodyOf(await atDesk(kept, "undo-check-in", {}));
  expect(await standing()).toEqual([["stranded"], "off_duty"]);
  bodyOf(await atDesk(kept, "check-in", {}));
  expect(await standing()).toEqual([[], null]);
  await settleJobs();
});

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

test("money that is owed back is listed last, until it is refunded or kept", async () => {
  const fees = [{ withinHours: 24, percent: 50 }];
  const service = await makeClass({ price: { amountMinor: 4000, currency: "GBP" }, cancellationFees: fees });
  const pay = async (booking, amountMinor) =>
    bodyOf(await atDesk(booking, "payments", { amountMinor, method: "cash" }));
  const [refunded, kept, _unpaid] = await bookMany(3, service, TEN);
  const [alone, late] = await bookMany(2, service, at(TUESDAY, "14:00"));
  for (const each of [refunded, kept, alone]) await pay(each, 4000);
  await pay(late, 2000);
  expect(await kindsOf(service)).toEqual([]);
  skipSeconds((Date.parse(TEN) - Date.now()) / 1000 - 3600);
  bodyOf(await callOff(service));
  bodyOf(await atDesk(alone, "cancel"));
  bodyOf(await cancel(late));
  expect(await kindsOf(service)).toEqual(["refund", "refund", "refund"]);
  expect(bodyOf(await asStaff("GET", "/to-do")).items.at(-4).kind).not.toBe("refund");

  bodyOf(await atDesk(refunded, "refunds", { amountMinor: 4000, method: "cash" }));
  bodyOf(await atDesk(kept, "adjustments", { amountMinor: 4000, reason: "Towards the next class" }));
  bodyOf(await atDesk(alone, "refunds", { amountMinor: 1500, method: "cash" }));
  expect(await itemsOf(service)).toMatchObject([{ bookings: [{ account: { balanceMinor: -2500 } }] }]);
  bodyOf(await atDesk(alone, "reinstate"));
  expect(await kindsOf(service)).toEqual([]);
});

test.each(["reschedule", "cancel"])("a stranded booking is counted again when its %s is undone", async (action) => {
  const staff = [await makePerson()];
  const service = await makeService({ staff });
  const guest = await book(service, TEN);
  bodyOf(await absent(staff[0]));
  await settleJobs();
  expect(await kindsOf(service)).toEqual(["stranded"]);
  skipSeconds(11);
  const { revision } = bodyOf(await atDesk(guest, action, { startsAt: at(THURSDAY, "10:00") })).booking;
  expect(await kindsOf(service)).toEqual([]);
  bodyOf(await atDesk(guest, "undo", { revision }));
  expect(await kindsOf(service)).toEqual(["stranded"]);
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
  expect(own).toHaveLength(6);
  for (const sql of own) {
    const parameters = sql.includes("?3") ? ["", "", 1] : ["[]", ""];
    const plan = (await readRows(`EXPLAIN QUERY PLAN ${sql}`, ...parameters)).map(({ detail }) => detail).join("\n");
    expect(plan).not.toMatch(/SCAN (bookings|parked|later|noted|ended)\b|bookings_by_(start|service)/);
  }
});

import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { participantTokenOf } from "../../../domain/core/token.ts";
import { SENT } from "../../followers/delivery/channel.ts";
import { statementsFor } from "../../followers/projection/sources.ts";
import { writeTo } from "../../followers/projection/upsert.ts";
import { Coordinator } from "../../ledger/claims/coordinator.ts";
import { makeMember } from "../../plans/testing/members.ts";
import {
  at,
  book,
  cancel,
  detailOf,
  freeStarts,
  makeService,
  move,
  THURSDAY,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../../testing/client.ts";
import {
  allCaughtUp,
  differences,
  emptyReadTables,
  mockMail,
  walk,
  whileReadTablesFail,
} from "../../testing/ledger.ts";
import { dayNamed, eventually, holdCall, inside, makeBarrier, storedRows } from "../../testing/objects.ts";
import { atDesk, makePeople, makeRoom } from "../../testing/resources.ts";
import { becomes, queue, statusesOf } from "../../testing/waiting.ts";
import { erase, marked, traces } from "./testing/traces.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
test("a person leaves every table, across days, letter cases and edits, and a rebuild brings nothing back", async () => {
  const send = mockMail();
  const service = await makeService({ resources: [await makeRoom()] });
  const person = marked("wombat");
  const other = await book(service, at(TUESDAY, "11:00"));
  const noted = await book(service, TEN, { ...person, key: "wombat-key-0123456789" });
  const edited = await book(service, at(WEDNESDAY, "10:00"), { ...person, email: "WomBat@Example.com" });
  bodyOf(await atDesk(noted, "notes", { text: "wombat called" }));
  bodyOf(await atDesk(edited, "details", { ...person, email: "wombat.new@example.com", keepLink: true }));
  await allCaughtUp();
  send.mockResolvedValue({ isSent: false, isWorthRetrying: false, error: "no mailbox wombat" });
  const parked = await book(service, at(THURSDAY, "10:00"), person);
  bodyOf(await cancel(parked, { reason: "wombat is ill" }));
  await allCaughtUp();
  expect(await traces("wombat")).toEqual([
    "D1 bookings",
    "D1 customers",
    "D1 notification_logs",
    "deliveries",
    "personal_data",
  ]);

  const { bookings } = bodyOf(await asStaff("POST", "/personal-data", { email: "WOMBAT@example.com" }));
  expect(bookings.map(({ booking }) => booking.reference)).toEqual(
    [noted, edited, parked].map((each) => each.reference),
  );
  for (const text of ["wombat called", "wombat is ill", "wombat.new@", "no mailbox"])
    expect(JSON.stringify(bookings)).toContain(text);

  expect(bodyOf(await erase("WOMBAT")).erased).toBe(3);
  expect(await traces("wombat")).toEqual([]);
  expect(await storedRows(await dayNamed(service, TUESDAY), "SELECT fingerprint FROM receipts")).toEqual([
    { fingerprint: "" },
  ]);
  expect(outcomeOf(await tryBooking(service, TEN, { ...person, key: "wombat-key-0123456789" }))).toBe(
    "idempotency_key_reused",
  );
  expect(await freeStarts(service, TUESDAY)).not.toContain(TEN);
  expect((await detailOf(noted)).events.at(-1).type).toBe("erased");
  expect((await detailOf(other)).booking.name).toBe("Sample Guest");

  await allCaughtUp();
  await emptyReadTables();
  await walk("rebuild");
  expect(await traces("wombat")).toEqual([]);
  expect(await differences()).toEqual([]);
  expect(bodyOf(await erase("wombat")).erased).toBe(0);
});

test("a booking that is still claiming its room is erased too", async () => {
  const service = await makeService({ resources: [await makeRoom()] });
  const barrier = holdCall(Coordinator.prototype, "ask", "after");
  const booking = book(service, TEN, marked("quokka"));
  await barrier.reached();
  const settled = vi.spyOn(Coordinator.prototype, "settled");
  const erasure = erase("quokka");
  await eventually(() => expect(settled.mock.contexts.some((coordinator) => coordinator.isBusy)).toBe(true));
  barrier.open();
  expect(bodyOf(await erasure).references).toEqual([(await booking).reference]);
  expect(await traces("quokka")).toEqual([]);
});

test("neither a message under way nor a late projection brings the data back", async () => {
  const barrier = makeBarrier();
  mockMail(() => barrier.pass().then(() => SENT));
  const service = await makeService();
  const { reference } = await book(service, TEN, marked("numbat"));
  await barrier.reached();
  const day = await dayNamed(service, TUESDAY);
  const statements = await inside(day, ({ home }) =>
    statementsFor([{ earlier: [], fresh: home.log.trail(reference) }], home.followers.projector.projection),
  );
  bodyOf(await erase("numbat"));
  barrier.open();
  await allCaughtUp();
  await writeTo(env.DB, statements);
  expect(await traces("numbat")).toEqual([]);
});

test("an erasure that D1 did not take is not reported as done, and its repeat finishes it", async () => {
  await book(await makeService(), TEN, marked("bilby"));
  await allCaughtUp();
  await whileReadTablesFail(async () => {
    expect((await erase("bilby")).status).toBeGreaterThanOrEqual(500);
    expect((await erase("bilby")).status).toBeGreaterThanOrEqual(500);
  });
  bodyOf(await erase("bilby"));
  expect(await traces("bilby")).toEqual([]);
});

async function bookParty(booker, ...markers) {
  const price = { amountMinor: 4321, currency: "EUR", per: "booking" };
  const booking = await book(await makeService({ price, attendees: { min: 1, max: 4 } }), TEN, marked(booker));
  for (const marker of markers) bodyOf(await atDesk(booking, "participants", marked(marker)));
  await allCaughtUp();
  return booking;
}

test("participants are mailed with their own link, of a move, a removal and the end", async () => {
  const send = mockMail();
  const booking = await bookParty("heron", "ibis", "stork");
  bodyOf(await move(booking, at(TUESDAY, "11:00")));
  await allCaughtUp();
  bodyOf(await atDesk(booking, "participants/1/remove", {}));
  bodyOf(await cancel(booking, { reason: "Private" }));
  await allCaughtUp();
  const to = (marker) => send.mock.calls.flat().filter(({ recipient }) => recipient === `${marker}@example.com`);
  const kindsTo = (marker) => to(marker).map(({ subject }) => subject.split(":")[0]);
  expect(kindsTo("ibis")).toEqual(["You are invited", "New time", "Invitation withdrawn"]);
  expect(kindsTo("stork")).toEqual(["You are invited", "New time", "Cancelled"]);
  const token = participantTokenOf(env.LINK_SECRET, booking.reference, "2");
  expect(to("stork")[0].text).toContain(`/invitation/${booking.reference}/2#token=${token}`);
  expect(JSON.stringify(to("stork"))).not.toMatch(/manage|heron@|Note heron|Private|ibis|43\.21/);
  expect(await traces(token)).toEqual([]);

  bodyOf(await erase("heron"));
  expect([await traces("ibis"), await traces("stork")]).toEqual([[], []]);
});

test("a participant is exported and erased alone, from waiting mail and webhooks too", async () => {
  mockMail(async () => ({ isSent: false, isWorthRetrying: false, error: "refused" }));
  // The setting holds for this call only, so each delivery is parked without a request.
  vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("no request is expected"));
  const hook = bodyOf(
    await call("POST", "/api/admin/webhooks", {
      body: { url: "http://127.0.0.1/party" },
      headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` },
      settings: { WEBHOOKS_ALLOW_PRIVATE: "on" },
    }),
  );
  const booking = await bookParty("numbat", "quokka", "bilby");
  const home = await dayNamed(booking.service, TUESDAY);
  const bodies = async () =>
    (await storedRows(home, "SELECT content_json FROM deliveries WHERE channel = 'webhooks'")).map(
      (row) => row.content_json,
    );
  const before = await bodies();
  expect(before.join()).toContain("quokka@");

  const exported = JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email: "Quokka@example.com" })));
  expect(exported).toContain("Sample quokka");
  expect(exported).toContain("participant_invitation");
  expect(exported).not.toMatch(/numbat|bilby|Minor":4321/);

  expect(bodyOf(await erase("QUOKKA")).references).toEqual([booking.reference]);
  expect(await traces("quokka")).toEqual([]);
  await allCaughtUp();
  expect(await bodies()).toHaveLength(before.length + 1);
  await emptyReadTables();
  await walk("rebuild");
  expect(await traces("quokka")).toEqual([]);
  expect(await differences()).toEqual([]);
  const after = await detailOf(booking);
  expect(after.booking).toMatchObject({
    ...marked("numbat"),
    participants: [{ name: null }, { name: "Sample bilby" }],
  });
  expect([...new Set(after.notifications.flatMap(({ recipient }) => recipient ?? []))].sort()).toEqual([
    "bilby@example.com",
    "numbat@example.com",
  ]);
  bodyOf(await asStaff("DELETE", `/webhooks/${hook.webhook.id}`));
});

test("an erased waiter gives up their place in line or their offer, unmailed, and a booking stays", async () => {
  const send = mockMail();
  const service = await makeService({ waitlist: true });
  const booking = await book(service, TEN, marked("tapir"));
  const waiters = [];
  for (const marker of ["okapi", "lemur", "gecko"]) waiters.push(await queue(service, TEN, marked(marker)));
  await allCaughtUp();
  send.mockClear();
  for (const marker of ["tapir", "okapi"]) bodyOf(await erase(marker));
  expect(await statusesOf(booking, ...waiters)).toEqual(["confirmed", "cancelled", "waitlisted", "waitlisted"]);

  bodyOf(await cancel(booking));
  await becomes(waiters[1], "held");
  await allCaughtUp();
  bodyOf(await erase("lemur"));
  await becomes(waiters[2], "held");
  await allCaughtUp();
  expect(send.mock.calls.map(([{ notice, recipient }]) => `${notice} ${recipient}`)).toEqual([
    "booking_offered lemur@example.com",
    "booking_offered gecko@example.com",
  ]);
  expect(await differences()).toEqual([]);
});

test("a participant's export tells nothing of the plan that paid", async () => {
  const member = await makeMember({}, { attendees: { min: 1, max: 4 } });
  bodyOf(await atDesk(await book(member.service, TEN, member.onPlan), "participants", marked("vicuna")));
  const exported = JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email: "vicuna@example.com" })));
  expect(exported).toContain("Sample vicuna");
  expect(exported).not.toMatch(new RegExp(`Sample plan|${member.reference}`));
});

test("a participant's export has the end that an add-on gave, and no price of another person's", async () => {
  const staff = await makePeople(2);
  const service = await makeService({
    staff,
    attendees: { min: 1, max: 4 },
    price: { amountMinor: 4321, currency: "EUR" },
    staffTerms: [{ staff: staff[1], amountMinor: 8765 }],
    addOns: [{ key: "mask", name: "Mask", amountMinor: 0, extraMinutes: 15 }],
  });
  const booking = await book(service, TEN);
  bodyOf(await atDesk(booking, "participants", marked("alpaca")));
  bodyOf(await move(booking, TEN, { staff: staff[1] }));
  bodyOf(await atDesk(booking, "amend", { addOns: [{ key: "mask" }] }));
  const exported = JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email: "alpaca@example.com" })));
  expect.soft(exported).toContain(`"endsAt":"${at(TUESDAY, "11:15")}"`);
  expect(exported).not.toMatch(/Minor":(4321|8765)|Mask/);
});

test("campaign parameters go with an erasure, from the log and the read tables", async () => {
  const booking = await book(await makeService(), at(TUESDAY, "10:00"), {
    ...marked("tapir"),
    utm: { content: "tapir@example.com" },
  });
  await allCaughtUp();
  expect((await detailOf(booking)).booking.utm).toEqual({ content: "tapir@example.com" });
  bodyOf(await erase("tapir"));
  expect([await traces("tapir"), await differences()]).toEqual([[], []]);
});

test("one who handed a booking on is exported and erased without its new guest", async () => {
  const booking = await book(await makeService({ reminderMinutes: [60] }), at(TUESDAY, "10:00"), marked("okapi"));
  await allCaughtUp();
  bodyOf(await atDesk(booking, "details", marked("gecko")));
  await allCaughtUp();
  const exported = async (marker) =>
    JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email: `${marker}@example.com` })));
  for (const [own, other] of [
    ["okapi", "gecko"],
    ["gecko", "okapi"],
  ]) {
    expect(await exported(own)).toContain(`Sample ${own}`);
    expect(await exported(own)).not.toContain(other);
  }
  (await Promise.all([erase("okapi"), erase("okapi")])).map(bodyOf);
  expect([await traces("okapi"), await differences()]).toEqual([[], []]);
  expect((await detailOf(booking)).booking).toMatchObject(marked("gecko"));
  expect(await storedRows(await dayNamed(booking.service, TUESDAY), "SELECT 1 FROM timed_deliveries")).toHaveLength(1);
});

test("the export of a mistyped address ends where that was corrected", async () => {
  const booking = await book(await makeService(), at(TUESDAY, "10:00"), { email: "typo@example.com" });
  bodyOf(await atDesk(booking, "details", { name: booking.name, email: "lemur@example.com", note: "Note lemur" }));
  const { bookings } = bodyOf(await asStaff("POST", "/personal-data", { email: "typo@example.com" }));
  expect([bookings.length, JSON.stringify(bookings).includes("lemur")]).toEqual([1, false]);
});

test("a participant who was given the booking is exported with their invitation, and without its first guest", async () => {
  mockMail();
  const booking = await bookParty("giver", "taker");
  await allCaughtUp();
  bodyOf(await atDesk(booking, "details", { ...marked("taker"), isHandover: true }));
  await allCaughtUp();
  const exported = JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email: "taker@example.com" })));
  expect(exported).toContain("You are invited");
  expect(exported).not.toContain("giver");
});

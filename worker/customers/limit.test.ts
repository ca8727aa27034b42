import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { ClaimBook } from "../ledger/claims/claim-book.ts";
import { KeyedLock } from "../ledger/keyed-lock.ts";
import { directory } from "../platform/stubs.ts";
import {
  at,
  book,
  cancel,
  daily,
  makeService,
  move,
  THURSDAY,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../testing/bookings.ts";
import { bodyOf, call, outcomeOf } from "../testing/client.ts";
import { differences } from "../testing/ledger.ts";
import { eventually, holdCall } from "../testing/objects.ts";
import { atDesk, changeService } from "../testing/resources.ts";
import { accept, becomes, hold, queue, tryQueue } from "../testing/waiting.ts";
import { bookAtDesk, customerOf, newGuest, on } from "./testing/customers.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const limited = (bookings, per, settings) => makeService({ customerLimit: { bookings, per }, ...settings });
const july = (day) => at(`2038-07-${String(day).padStart(2, "0")}`, "10:00");

async function race(service, guests) {
  const answers = await Promise.all(
    Array.from({ length: 16 }, (_, n) => tryBooking(service, july(n + 1), guests[n % guests.length])),
  );
  return answers.map(outcomeOf).filter((outcome) => outcome !== "limit_reached" && outcome !== "unavailable");
}

test("of sixteen bookings on sixteen days, two win", async () => {
  expect(await race(await limited(2, "upcoming"), [newGuest()])).toEqual([201, 201]);
  expect(await differences()).toEqual([]);
});

test("control: where the customer's object neither tells nor checks, they all win", async () => {
  vi.spyOn(ClaimBook.prototype, "usage").mockReturnValue([]);
  expect((await race(await limited(2, "upcoming"), [newGuest()])).length).toBeGreaterThan(2);
});

async function mergedGuests() {
  const [service, guests] = [await makeService(), [newGuest(), newGuest()]];
  const [id, other] = [
    await customerOf(await book(service, TEN, guests[0])),
    await customerOf(await book(service, at(TUESDAY, "11:00"), guests[1])),
  ];
  await on(id, "merge", { other });
  return { guests, id, other };
}

test("merged customers share a limit, under a race too, until they are unmerged", async () => {
  const { guests, id, other } = await mergedGuests();
  expect((await race(await limited(3, "month"), guests)).length).toBeLessThanOrEqual(3);
  const service = await limited(1, "upcoming");
  await book(service, TEN, guests[0]);
  expect(outcomeOf(await tryBooking(service, july(1), guests[1]))).toBe("limit_reached");
  await on(id, "unmerge", { other });
  await book(service, july(1), guests[1]);
});

test("merged customers who have the same time count twice", async () => {
  const { guests } = await mergedGuests();
  const service = await limited(2, "week", { rules: daily({ capacity: 5 }) });
  for (const guest of guests) await book(service, TEN, guest);
  expect(outcomeOf(await tryBooking(service, at(WEDNESDAY, "10:00"), guests[0]))).toBe("limit_reached");
});

test.each([
  ["session", "2038-06-15T01:00:00Z", "2038-06-15T02:00:00Z"],
  ["day", "2038-06-15T14:00:00Z", "2038-06-15T15:00:00Z"],
  ["week", "2038-06-20T14:00:00Z", "2038-06-20T15:00:00Z"],
  ["month", "2038-06-30T14:00:00Z", "2038-06-30T15:00:00Z"],
])("a %s ends in the service's zone", async (per, last, next) => {
  const service = await limited(1, per, {
    timezone: "Asia/Tokyo",
    rules: daily({ start: "00:00", end: "24:00", capacity: 5 }),
  });
  const guest = newGuest();
  await book(service, "2038-06-15T01:00:00Z", guest);
  expect((await tryBooking(service, last, guest)).body.errors).toMatchObject([
    { code: "limit_reached", meta: { reason: `limit_per_${per}` } },
  ]);
  await book(service, next, guest);
});

test("staff's bookings count and are not bound; a guest over the limit can move, but not into another full period", async () => {
  const [service, guest] = [await limited(1, "day"), newGuest()];
  const own = await book(service, TEN, guest);
  await bookAtDesk(service, at(TUESDAY, "11:00"), guest);
  const desk = await bookAtDesk(service, at(WEDNESDAY, "11:00"), guest);
  bodyOf(await move(own, at(TUESDAY, "14:00")));
  expect(outcomeOf(await move(own, at(WEDNESDAY, "14:00")))).toBe("limit_reached");
  bodyOf(await atDesk(desk, "reschedule", { startsAt: at(THURSDAY, "10:00") }));
  bodyOf(await move(own, at(WEDNESDAY, "14:00")));
  expect(outcomeOf(await tryBooking(service, at(THURSDAY, "14:00"), guest))).toBe("limit_reached");
  expect(await differences()).toEqual([]);
});

test("a place in line counts once, all the way to its booking, and a hold counts when it is submitted", async () => {
  const [service, guest] = [await limited(1, "upcoming", { waitlist: true }), newGuest()];
  const taken = await book(service, TEN, newGuest());
  const waiter = await queue(service, TEN, guest);
  const { reference, token } = await hold(service, july(1));
  const submit = () => tryBooking(service, july(1), { ...guest, hold: { reference, token } });
  expect([await tryQueue(service, TEN, guest), await submit()].map(outcomeOf)).toEqual([
    "limit_reached",
    "limit_reached",
  ]);
  bodyOf(await cancel(taken));
  await becomes(waiter, "held");
  bodyOf(await accept(waiter));
  bodyOf(await cancel(waiter));
  expect(outcomeOf(await submit())).toBe(201);
  expect(await differences()).toEqual([]);
});

test("a series counts as its dates, all or none, and a repeat of a success is one", async () => {
  const [service, guest] = [await limited(3, "upcoming", { offersSeries: true }), newGuest()];
  const series = (count) =>
    call("POST", "/api/series", {
      headers: { "idempotency-key": `series-of-${count}` },
      body: { service, startsAt: TEN, ...guest, consent: true, repeat: { every: "week", count } },
    });
  expect([await series(4), await series(3), await series(3)].map(outcomeOf)).toEqual(["limit_reached", 201, 201]);
  expect(outcomeOf(await tryBooking(service, july(1), guest))).toBe("limit_reached");
});

test("a limit counts the bookings and waiters from before it was set, and follows a handover", async () => {
  const [service, guest, next] = [await makeService({ waitlist: true }), newGuest(), newGuest()];
  const earlier = await book(service, TEN, guest);
  await queue(service, TEN, guest);
  expect(await directory(env).list(`customer/${await customerOf(earlier)}`.slice(0, -1), "", 1)).toEqual([]);
  await changeService(service, { waitlist: true, customerLimit: { bookings: 2, per: "upcoming" } });
  expect(outcomeOf(await tryBooking(service, july(1), guest))).toBe("limit_reached");
  bodyOf(await atDesk(earlier, "details", { ...next, isHandover: true }));
  await book(service, july(1), guest);
  await book(service, july(2), next);
  expect(outcomeOf(await tryBooking(service, july(3), next))).toBe("limit_reached");
  expect(await differences()).toEqual([]);
});

test("a command that read the catalog before the limit was set does not stop its booking from counting", async () => {
  const [service, guest] = [await makeService(), newGuest()];
  const earlier = await book(service, TEN, guest);
  const barrier = holdCall(KeyedLock.prototype, "withLocks", "before", ([key]) => key === earlier.reference);
  const moving = move(earlier, at(TUESDAY, "11:00"));
  await barrier.reached();
  await changeService(service, { customerLimit: { bookings: 1, per: "upcoming" } });
  barrier.open();
  expect([outcomeOf(await moving), outcomeOf(await tryBooking(service, july(1), guest))]).toEqual([
    200,
    "limit_reached",
  ]);
});

test("verify names a claim that the customer's object has lost", async () => {
  const { put } = ClaimBook.prototype;
  vi.spyOn(ClaimBook.prototype, "put").mockImplementation(function (ticket, demand) {
    if (!demand.keeper.startsWith("customer/")) put.call(this, ticket, demand);
  });
  const booking = await book(await limited(1, "day"), TEN, newGuest());
  await eventually(async () =>
    expect(await differences()).toMatchObject([{ kind: "claim_missing", reference: booking.reference }]),
  );
  bodyOf(await cancel(booking));
});

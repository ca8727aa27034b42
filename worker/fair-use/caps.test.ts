import { env } from "cloudflare:workers";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { sign } from "../../domain/core/token.ts";
import { at, cancel, daily, keyed, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually, readRows } from "../testing/objects.ts";
import { makePerson } from "../testing/resources.ts";
import { skipSeconds } from "../testing/waiting.ts";
import { isolate } from "./gate.ts";
import { IsolateTally } from "./isolate-tally.ts";
import { signIn } from "./testing/guests.ts";

const LIMITS_ON = { RATE_LIMITS: "on", RATE_LIMIT_GUEST_WRITES: "100000" };
const [HOUR_MS, DAY_MS] = [3_600_000, 86_400_000];
const MONDAY_MS = Date.parse(at("2038-06-14", "09:00"));

/** The 56 starts of a week, a day apart where they can be, so that no home sees two in a row. */
const start = (index, week = 0) =>
  new Date(MONDAY_MS + (week * 7 + (index % 7)) * DAY_MS + Math.floor(index / 7) * HOUR_MS).toISOString();

let serial = 0;
const newAddress = () => `guest${++serial}@example.com`;
const newClient = () => `2001:db8:${(++serial).toString(16)}::1`;

function post(path, body, { client = newClient(), key, settings, headers } = {}) {
  const sender = client === null ? {} : { "cf-connecting-ip": client };
  return call("POST", path, {
    // The note keeps equal requests from being taken for a retry loop.
    body: { name: "Sample Guest", email: newAddress(), consent: true, note: key ?? String(++serial), ...body },
    headers: { ...sender, ...keyed(key), ...headers },
    settings: { ...LIMITS_ON, ...settings },
  });
}

const ask = (service, startsAt, { email = newAddress(), ...how } = {}) =>
  post("/api/bookings", { service, startsAt, email }, how);

/** One class a week, at `start(1)`. */
const makeClass = (capacity) =>
  makeService({
    capacityUnit: "seats",
    attendees: { max: 4 },
    rules: daily({ weekdays: [2], end: "10:00", capacity }),
  });

async function inTurn(count, request) {
  const answers = [];
  for (let index = 0; index < count; index++) answers.push(await request(index));
  return answers;
}

const atOnce = (count, request) => Promise.all(Array.from({ length: count }, (_, index) => request(index)));

function winsOf(answers) {
  expect(answers.map(outcomeOf).filter((outcome) => outcome !== 201 && outcome !== "limit_reached")).toEqual([]);
  return answers.filter(({ status }) => status === 201).length;
}

const withToken = ({ body }) => ({ ...body.booking, token: body.manageToken });

const restart = () => {
  isolate.tally = new IsolateTally();
};

const entered = ({ body }) =>
  eventually(async () =>
    expect(await readRows("SELECT 1 FROM fair_use_entries WHERE id = ?", body.booking.reference)).toHaveLength(2),
  );

beforeEach(restart);
afterEach(() => vi.restoreAllMocks());

// First, while an erasure has few homes to visit.
test("only keyed hashes are stored, and an erasure takes those too", async () => {
  const [service, email, client] = [await makeClass(4), newAddress(), "192.0.2.7"];
  const answer = await ask(service, start(1), { email, client });
  await entered(answer);
  const takers = () => readRows("SELECT taker FROM fair_use_entries WHERE id = ?", answer.body.booking.reference);
  expect((await takers()).map(({ taker }) => taker).sort()).toEqual(
    [sign(env.LINK_SECRET, "fair-use-address", email), sign(env.LINK_SECRET, "fair-use-client", client)].sort(),
  );
  const watched = () => readRows("SELECT 1 FROM fair_use_watched");
  expect(await watched()).toHaveLength(2);
  bodyOf(await asStaff("POST", "/erasures", { email }));
  expect([await takers(), await watched()]).toEqual([[], []]);
});

describe.each([
  ["in turn", inTurn],
  ["at once", atOnce],
])("%s", (_, many) => {
  test("one address gets 14 a week, from any clients and however it is spelt", async () => {
    const service = await makeService();
    const name = `sample${++serial}`;
    const spellings = [
      (index) => `${name}+${index}@gmail.com`,
      () => `${name.toUpperCase()}@GMAIL.com`,
      () => `s.${name.slice(1)}@googlemail.com`,
      () => `ｓ${name.slice(1)}@gmail.com`,
    ];
    expect(winsOf(await many(40, (index) => ask(service, start(index), { email: spellings[index % 4](index) })))).toBe(
      14,
    );
    expect(outcomeOf(await ask(service, start(0, 1), { email: `${name}@gmail.com` }))).toBe(201);
    expect(outcomeOf(await ask(service, start(50)))).toBe(201);
  });

  test("one client gets three quarters of a week, with any addresses", async () => {
    const [service, client] = [await makeService(), newClient()];
    expect(winsOf(await many(50, (index) => ask(service, start(index), { client })))).toBe(42);
  });

  test("large bookings count as what they take, from the second on", async () => {
    const [service, email] = [await makeClass(12), newAddress()];
    const party = () => post("/api/bookings", { service, email, startsAt: start(1), attendees: 4 });
    expect(winsOf(await many(3, party))).toBe(1);
  });

  test("a series counts as its dates", async () => {
    const [service, email] = [await makeService(), newAddress()];
    const repeat = { every: "week", count: 4 };
    const series = (index) => post("/api/series", { service, email, startsAt: start(index, index % 2), repeat });
    expect(winsOf(await many(20, series))).toBe(14);
    expect(outcomeOf(await ask(service, start(50, 3), { email }))).toBe("limit_reached");
  });

  test("one address gets 7 places in a line, and they count in its week", async () => {
    const [service, email] = [await makeService({ waitlist: true }), newAddress()];
    bodyOf(await ask(service, start(0)));
    expect(winsOf(await many(12, () => post("/api/waitlist", { service, email, startsAt: start(0) })))).toBe(7);
    expect(winsOf(await many(12, (index) => ask(service, start(index + 1), { email })))).toBe(7);
  });
});

test("control: with the limits off, the same burst takes all that it asks for", async () => {
  const [service, email] = [await makeService(), newAddress()];
  const settings = { RATE_LIMITS: "off" };
  expect(winsOf(await atOnce(40, (index) => ask(service, start(index), { email, settings })))).toBe(40);
});

test("one idempotency key for different days earns nothing", async () => {
  const [service, email] = [await makeService(), newAddress()];
  const request = (index) => ask(service, start(index), { email, key: `key ${Math.floor(index / 7)}` });
  expect(winsOf(await atOnce(42, request))).toBe(14);
});

test("a hold that is submitted counts, and a refused one stays held", async () => {
  const [service, email] = [await makeService(), newAddress()];
  const answers = await inTurn(15, async (index) => {
    const { reference, token } = withToken(await post("/api/holds", { service, startsAt: start(index) }));
    return post("/api/bookings", { service, email, startsAt: start(index), hold: { reference, token } });
  });
  expect(winsOf(answers)).toBe(14);
  expect(outcomeOf(await ask(service, start(14)))).toBe("slot_unavailable");
});

test("a drip over days, each drop to a new isolate, meets the same cap", async () => {
  const [service, email] = [await makeService(), newAddress()];
  const answers = await inTurn(16, async (index) => {
    restart();
    skipSeconds(86_400);
    const answer = await ask(service, start(index), { email });
    if (answer.status === 201) await entered(answer);
    return answer;
  });
  expect(winsOf(answers)).toBe(14);
});

test("a large booking is remembered after a restart, and a hold's size counts where the request names none", async () => {
  const [service, email] = [await makeClass(12), newAddress()];
  const party = { service, email, startsAt: start(1), attendees: 4 };
  await entered(await post("/api/bookings", party));
  restart();
  const { reference, token } = withToken(await post("/api/holds", party));
  const submitted = await post("/api/bookings", { ...party, attendees: undefined, hold: { reference, token } });
  expect(outcomeOf(submitted)).toBe("limit_reached");
});

test("short bookings cannot be lengthened until they take the week", async () => {
  const [service, email] = [await makeService({ duration: { default: 60, max: 480 } }), newAddress()];
  const booked = (await inTurn(7, (index) => ask(service, start(index), { email }))).map(withToken);
  const lengthen = (index) => {
    const { reference, token } = booked[index];
    return post(`/api/bookings/manage/${reference}/reschedule`, {
      token,
      startsAt: start(index),
      durationMinutes: 480,
    });
  };
  expect((await inTurn(4, lengthen)).map(outcomeOf)).toEqual([200, 200, 200, "limit_reached"]);
});

test("single seats cannot be amended into parties that take the class", async () => {
  const [service, email] = [await makeClass(20), newAddress()];
  const booked = (await inTurn(5, () => ask(service, start(1), { email }))).map(withToken);
  const amend = ({ reference, token }, attendees) =>
    post(`/api/bookings/manage/${reference}/amend`, { token, attendees });
  expect((await inTurn(2, (index) => amend(booked[index], 4))).map(outcomeOf)).toEqual([200, "limit_reached"]);
  expect(outcomeOf(await amend(booked[0], 2))).toBe(200);
});

test("a move into a full week is refused, and one out of it makes room", async () => {
  const [service, email] = [await makeService(), newAddress()];
  const [first, second] = (await inTurn(14, (index) => ask(service, start(index), { email }))).map(withToken);
  const later = withToken(await ask(service, start(0, 1), { email }));
  const move = ({ reference, token }, startsAt) =>
    post(`/api/bookings/manage/${reference}/reschedule`, { token, startsAt });
  expect(outcomeOf(await move(later, start(20)))).toBe("limit_reached");
  expect(outcomeOf(await move(first, start(21)))).toBe(200);
  expect(outcomeOf(await move(second, start(1, 1)))).toBe(200);
  expect(outcomeOf(await move(later, start(20)))).toBe(200);
  expect(outcomeOf(await ask(service, start(22), { email }))).toBe("limit_reached");
});

test("services that share a person share the cap, and others do not", async () => {
  const staff = [await makePerson()];
  const [cut, colour, other] = [await makeService({ staff }), await makeService({ staff }), await makeService()];
  const email = newAddress();
  expect(winsOf(await inTurn(20, (index) => ask(index % 2 ? cut : colour, start(index), { email })))).toBe(14);
  expect(outcomeOf(await ask(other, start(0), { email }))).toBe(201);
});

describe("real guests", () => {
  test("a family of five books a year of weekly lessons each", async () => {
    const service = await makeService({ capacityUnit: "seats", rules: daily({ end: "10:00", capacity: 6 }) });
    const [email, client, repeat] = [newAddress(), newClient(), { every: "week", count: 52 }];
    const series = () => post("/api/series", { service, email, startsAt: at(TUESDAY, "09:00"), repeat }, { client });
    expect(winsOf(await inTurn(5, series))).toBe(5);
  });

  test("refusals, repeats and cancelled bookings use nothing up", async () => {
    const [service, email] = [await makeService(), newAddress()];
    bodyOf(await ask(service, start(55)));
    const lost = await inTurn(20, () => ask(service, start(55), { email }));
    expect(new Set(lost.map(outcomeOf))).toEqual(new Set(["slot_unavailable"]));
    const keyedTry = (index) => ask(service, start(index), { email, key: `try ${index}` });
    const answers = await inTurn(14, (index) => atOnce(3, () => keyedTry(index)));
    expect(winsOf(answers.flat())).toBe(42);

    expect(outcomeOf(await keyedTry(14))).toBe("limit_reached");
    expect((await keyedTry(13)).body).toEqual(answers[13][0].body);
    bodyOf(await cancel(withToken(answers[0][0])));
    expect([outcomeOf(await keyedTry(14)), outcomeOf(await keyedTry(15))]).toEqual([201, "limit_reached"]);
  });

  test("staff are not bound, and a guest who is signed in only as a client", async () => {
    const [service, email, client] = [await makeService(), newAddress(), newClient()];
    await inTurn(14, (index) => ask(service, start(index), { email, client }));
    const atDesk = await call("POST", "/api/admin/bookings", {
      body: { service, email, name: "Sample Guest", startsAt: start(14) },
      headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, "cf-connecting-ip": client },
      settings: LIMITS_ON,
    });
    expect(outcomeOf(atDesk)).toBe(201);
    const [own, strangers] = [await signIn(email), await signIn(newAddress())];
    expect(outcomeOf(await ask(service, start(15), { email, headers: strangers }))).toBe("limit_reached");
    expect(winsOf(await inTurn(30, (index) => ask(service, start(15 + index), { email, client, headers: own })))).toBe(
      28,
    );
  });

  test("where no address is known, a flood is stopped but an hour later guests book again", async () => {
    const service = await makeService();
    expect(winsOf(await inTurn(44, (index) => ask(service, start(index), { client: null })))).toBe(42);
    skipSeconds(3601);
    expect(outcomeOf(await ask(service, start(50), { client: null }))).toBe(201);
  });

  test("where no address is known, three classes an hour fill up, and no more", async () => {
    const service = await makeClass(8);
    const fill = async (week) => winsOf(await inTurn(8, () => ask(service, start(1, week), { client: null })));
    expect(await inTurn(4, fill)).toEqual([8, 8, 8, 6]);
  });

  test("while the count cannot be reached, bookings go on", async () => {
    const [service, email] = [await makeService(), newAddress()];
    await readRows("ALTER TABLE fair_use_entries RENAME TO entries_away");
    const answers = await inTurn(5, (index) => ask(service, start(index), { email }));
    await readRows("ALTER TABLE entries_away RENAME TO fair_use_entries");
    expect(winsOf(answers)).toBe(5);
  });
});

test("the operator's caps apply as they are", async () => {
  const [service, email, client] = [await makeService(), newAddress(), newClient()];
  const settings = { FAIR_USE_PER_ADDRESS: "1", FAIR_USE_PER_CLIENT: "35" };
  expect(winsOf(await atOnce(3, (index) => ask(service, start(index), { email, settings })))).toBe(1);
  expect(winsOf(await inTurn(40, (index) => ask(service, start(index + 3), { client, settings })))).toBe(35);
  const wrong = await ask(service, start(50), { settings: { FAIR_USE_PER_CLIENT: "many" } });
  expect(wrong.body.errors[0].detail).toContain("FAIR_USE_PER_CLIENT");
});

test("counting reads only the taker's own rows", async () => {
  const service = await makeService({ rules: daily({ capacity: 100 }) });
  for (const answer of await atOnce(50, () => ask(service, start(0)))) await entered(answer);
  const batch = vi.spyOn(env.DB, "batch");
  bodyOf(await ask(service, start(0), { settings: { FAIR_USE_PER_ADDRESS: "1" } }));
  const results = (await Promise.all(batch.mock.results.map(({ value }) => value))).flat();
  expect(results.length).toBeGreaterThanOrEqual(5);
  expect(Math.max(...results.map(({ meta }) => meta.rows_read))).toBeLessThan(30);
});

test("a rush of ordinary guests shares one read, and its losers write nothing", async () => {
  const service = await makeService({ rules: daily({ capacity: 10 }) });
  const prepare = vi.spyOn(env.DB, "prepare");
  const answers = await atOnce(100, () => ask(service, start(0)));
  const winners = answers.filter(({ status }) => status === 201);
  for (const winner of winners) await entered(winner);
  const asked = (start) => prepare.mock.calls.filter(([sql]) => sql.startsWith(start)).length;
  expect([winners.length, asked("SELECT taker FROM fair_use_watched"), asked("SELECT week, taker")]).toEqual([
    10, 1, 0,
  ]);
  const [{ id }] = await readRows("SELECT id FROM services WHERE slug = ?", service);
  expect(await readRows("SELECT 1 FROM fair_use_entries WHERE service_id = ?", id)).toHaveLength(20);
});

test("a visit counts end to end, at the size that its hold has and with the time of its add-ons", async () => {
  const long = { duration: { default: 60, min: 60, max: 180, step: 60 } };
  const addOns = [{ key: "more", name: "More", amountMinor: 0, extraMinutes: 120 }];
  const price = { amountMinor: 1000, currency: "EUR" };
  const service = await makeService({ ...long, price, addOns, rules: daily({ weekdays: [1] }) });
  const visit = { items: [{ service }, { service }], startsAt: start(0) };
  const items = visit.items.map((item) => ({ ...item, durationMinutes: 180 }));
  const [held] = bodyOf(await call("POST", "/api/visits/holds", { body: { ...visit, items } })).bookings;
  const hold = { reference: held.booking.reference, token: held.manageToken };
  expect(outcomeOf(await post("/api/visits", { ...visit, hold }))).toBe("limit_reached");
  const later = { ...visit, startsAt: start(0, 1) };
  expect(outcomeOf(await post("/api/visits", { ...later, addOns: [{ key: "more" }] }))).toBe("limit_reached");
  expect(outcomeOf(await post("/api/visits", later))).toBe(201);
});

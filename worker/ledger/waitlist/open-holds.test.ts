import { afterEach, expect, test, vi } from "vitest";
import { at, daily, makeService, THURSDAY, TUESDAY, WEDNESDAY } from "../../testing/bookings.ts";
import { bodyOf, call, outcomeOf } from "../../testing/client.ts";
import { makeRoom } from "../../testing/resources.ts";
import { hold, skipSeconds, tryHold } from "../../testing/waiting.ts";
import { KeyedLock } from "../keyed-lock.ts";

afterEach(() => vi.restoreAllMocks());

let clients = 0;

/** A new client of a roomy service. The room makes each hold wait for another object, so that requests overlap. */
async function meet() {
  const service = await makeService({ rules: daily({ capacity: 50 }), resources: [await makeRoom({ capacity: 50 })] });
  const address = `192.0.2.${++clients}`;
  const post = (path, body) => call("POST", path, { body, headers: { "cf-connecting-ip": address } });
  // Requests differ, since the same one sent too often meets another limit.
  let asked = 0;
  const startOf = (date, key) => at(date, key ? "09:00" : `${10 + (asked++ % 7)}:00`);
  return {
    service,
    ask: (date, key) => tryHold(service, startOf(date, key), { address, key }),
    take: (date, key) => hold(service, startOf(date, key), { address, key }),
    release: ({ reference, token }) => post(`/api/bookings/manage/${reference}/cancel`, { token }),
    submit: ({ reference, token, startsAt }) =>
      post("/api/bookings", {
        service,
        startsAt,
        name: "Sample Guest",
        email: "guest@example.com",
        consent: true,
        hold: { reference, token },
      }),
  };
}

const FULL = {
  "three in a day": [[TUESDAY, TUESDAY, TUESDAY], TUESDAY],
  "six in all": [[TUESDAY, TUESDAY, TUESDAY, WEDNESDAY, WEDNESDAY, WEDNESDAY], THURSDAY],
};

test.each(Object.entries(FULL))(
  "a client has %s, until one is released, booked or lapsed",
  async (_, [dates, next]) => {
    const { service, ask, take, release, submit } = await meet();
    const key = crypto.randomUUID();
    const holds = [await take(dates[0], key)];
    for (const date of dates.slice(1)) holds.push(await take(date));

    const refused = await ask(next);
    expect([refused.status, outcomeOf(refused)]).toEqual([429, "rate_limited"]);
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(200);
    expect((await take(dates[0], key)).reference).toBe(holds[0].reference);
    await hold(service, at(next, "10:00"), { address: `198.51.100.${clients}` });

    for (const free of [() => release(holds[0]), () => submit(holds[1])]) {
      bodyOf(await free());
      expect([await ask(next), await ask(next)].map(outcomeOf)).toEqual([201, "rate_limited"]);
    }
    skipSeconds(301);
    await take(next);
  },
);

test("one key on other days is no repeat", async () => {
  const { ask } = await meet();
  const [key, outcomes] = [crypto.randomUUID(), []];
  for (let day = 11; day <= 17; day++) outcomes.push(outcomeOf(await ask(`2038-06-${day}`, key)));
  expect(outcomes).toEqual([...Array(6).fill(201), "rate_limited"]);
});

async function wonOf(dates) {
  const { ask } = await meet();
  const answers = await Promise.all(dates.map((date) => ask(date)));
  return answers.filter(({ status }) => status === 201).length;
}

test("racing requests pass neither limit", async () => {
  expect(await wonOf(Array(6).fill(TUESDAY))).toBe(3);
  expect(await wonOf(Array.from({ length: 9 }, (_, n) => `2038-06-1${n}`))).toBe(6);
});

test("control: where a client's holds do not take turns, they pass the day's limit", async () => {
  vi.spyOn(KeyedLock.prototype, "withLocks").mockImplementation((_, work) => work());
  expect(await wonOf(Array(6).fill(TUESDAY))).toBeGreaterThan(3);
});

test("a hold's key must be a UUID, since a guessed one would be answered with the token", async () => {
  const { ask } = await meet();
  const answer = await ask(TUESDAY, "1");
  expect([outcomeOf(answer), JSON.stringify(answer.body)]).toEqual(["invalid_input", expect.stringContaining("UUID")]);
});

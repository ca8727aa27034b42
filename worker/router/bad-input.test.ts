// Every declared route gets broken input, so a new route is covered as soon as it is declared. The quick set of
// tests tries only the routes by which a guest books and manages.
import { env } from "cloudflare:workers";
import fc from "fast-check";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { endpoints } from "../../domain/api/endpoints.ts";
import { guestEndpoints } from "../../domain/booking/guest-routes.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { errorView } from "../../domain/core/routes/answers.ts";
import { parse, tidy } from "../../domain/core/routes/parse.ts";
import { directory } from "../platform/stubs.ts";
import { at, book, daily, detailOf, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { caughtUp, readRows } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { damageTo, JSON_VALUES, oversized, URL_TEXTS } from "./testing/damage.ts";
import { bodyWith, pathsIn, samplesOf } from "./testing/samples.ts";

const ROUTES = Object.keys(env.TEST_IS_QUICK ? guestEndpoints : endpoints);

const SEARCH = { seed: 20380615, numRuns: 12 };

/** By field name, for text that a schema's pattern does not describe. */
const EXAMPLES = {
  startsAt: at(TUESDAY, "11:00"),
  endsAt: at(TUESDAY, "12:00"),
  at: at(TUESDAY, "11:00"),
  upTo: at(TUESDAY, "11:00"),
  end: "17:00",
  timezone: "UTC",
  email: "other@example.com",
  phone: "+81 3 5550 0123",
  origins: "https://www.example.com",
  recipient: "test@example.com",
  url: "https://hooks.example.com/in",
  currency: "EUR",
  accent: "#336699",
};

const errorAnswer = z.object({ errors: z.array(errorView).min(1) });

let service: string;
let memberId: string;
let customerId: string;
let tables: string[];
const bookings = new Map();

beforeAll(async () => {
  vi.spyOn(console, "log").mockImplementation((line) => line.includes("_failed") && console.error(line));
  service = await makeService({ rules: daily({ capacity: 1000 }), requiresConfirmation: true });
  for (const route of ["any", ...ROUTES.filter((each) => each.includes(":reference"))]) {
    bookings.set(route, await book(service, at(TUESDAY, "10:00")));
  }
  memberId = bodyOf(await asStaff("POST", "/team", { name: "Sample", email: "a@example.com", role: "staff" })).member
    .id;
  customerId = bodyOf(await asStaff("POST", "/customers", { name: "Sample", email: "b@example.com" })).customer.id;
  const names = await readRows("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '_cf_*'");
  tables = names.map(({ name }) => name);
});

async function stored(booking) {
  const [rows, objects, { events }] = await Promise.all([
    env.DB.batch(tables.map((table) => env.DB.prepare(`SELECT * FROM ${table}`))),
    directory(env).count(""),
    detailOf(booking),
  ]);
  return JSON.stringify([rows.map(({ results }) => results), objects, events]);
}

async function storedAtRest(booking) {
  await Promise.all((await directory(env).list("day/", "", 1000)).map(caughtUp));
  return stored(booking);
}

function validRequest(route) {
  const [method, path] = route.split(" ");
  const booking = bookings.get(route) ?? bookings.get("any");
  const id = path.includes("/customers/") ? customerId : memberId;
  const services = path.includes("/visits/") ? `${service},${service}` : service;
  const examples = {
    ...EXAMPLES,
    service,
    services,
    reference: booking.reference,
    token: booking.token,
    id,
  };
  const params = Object.fromEntries([...path.matchAll(/:(\w+)/g)].map(([, name]) => [name, examples[name] ?? "spare"]));
  const [query, body] = [samplesOf(endpoints[route].query, examples), samplesOf(endpoints[route].body, examples)];
  // These take an address or a customer, so the schema calls neither required.
  if (/\/(erasures|personal-data)$/.test(path)) Object.assign(body.least, { email: examples.email });
  const sheet = `service,date,time,name,email\n${service},${TUESDAY},11:00,Sample Guest,sheet@example.com\n`;
  const raw = endpoints[route].consumes ? sheet : JSON.stringify(body.least);
  return { method, path, params, query, body, raw, booking, response: endpoints[route].response };
}

/** Resolves to whether the request was refused. */
async function send(valid, damage) {
  // An empty parameter would make it the path of another route.
  const path = valid.path.replace(/:(\w+)/g, (_, name) => damage.params?.[name] || valid.params[name]);
  const query = Object.entries({ ...valid.query.least, ...damage.query }).map((pair) => pair.join("="));
  const credentials = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, "x-manage-token": valid.booking.token };
  const answer = await call(valid.method, `${path}?${query.join("&")}`, {
    headers: { ...credentials, ...damage.headers },
    raw: valid.method === "GET" ? undefined : (damage.raw ?? valid.raw),
  });
  const isRefused = answer.status >= 400;
  const { error } = (isRefused ? errorAnswer : valid.response).safeParse(answer.body);
  if (answer.status >= 500 || error) {
    expect.fail(`${answer.status} for ${fc.stringify(damage).slice(0, 400)} ${error?.message ?? ""}`);
  }
  return isRefused;
}

describe.each(ROUTES)("%s", (route) => {
  const endpoint = endpoints[route];

  test("answers damaged requests without a fault, and writes nothing when it refuses", async () => {
    const valid = validRequest(route);
    for (const part of ["query", "body"].filter((each) => endpoint[each])) {
      expect(parse(endpoint[part], valid[part].least), "add to EXAMPLES").not.toHaveProperty("problems");
    }
    let before = await storedAtRest(valid.booking);
    const attempt = async (damage) => {
      const isRefused = await send(valid, damage);
      if (valid.method === "GET") return;
      if (isRefused) expect(await stored(valid.booking)).toBe(before);
      else before = await storedAtRest(valid.booking);
    };
    await fc.assert(fc.asyncProperty(damageTo(valid), attempt), SEARCH);
    if (endpoint.body || endpoint.consumes) expect(await send(valid, { raw: oversized(endpoint) })).toBe(true);
    expect(await stored(valid.booking)).toBe(before);
    expect({}).not.toHaveProperty("polluted");
  });

  if (!endpoint.body && !endpoint.query && !route.includes("/:")) return;

  // A random search would seldom hit the one odd value that a schema lets through, so all are tried.
  test("takes every odd value in every field", async () => {
    const valid = validRequest(route);
    const fits = (part, value) => !isRefusal(parse(endpoint[part], tidy(value)));
    const sift = (damages, passes) => [...damages.filter(passes), ...damages.filter((each) => !passes(each)).slice(-1)];
    const inUrl = (part, name) => URL_TEXTS.map((text) => ({ [part]: { [name]: text } }));
    const queryFits = ({ query }) => {
      const given = new URLSearchParams(Object.entries(query)[0].join("="));
      return fits("query", { ...valid.query.least, ...Object.fromEntries(given) });
    };
    const inBody = (path) => JSON_VALUES.map((json) => ({ raw: bodyWith(valid.body, path, json) }));
    const damages = [
      ...Object.keys(valid.params).flatMap((name) => inUrl("params", name)),
      ...Object.keys(valid.query.full).flatMap((name) => sift(inUrl("query", name), queryFits)),
      ...pathsIn(valid.body.full).flatMap((path) => sift(inBody(path), ({ raw }) => fits("body", JSON.parse(raw)))),
    ];
    for (const damage of damages) await send(valid, damage);
  });
});

test.each([
  ["startsAt", "0000-01-01T00:00:00+23:59"],
  ["endsAt", "9999-12-31T23:59:59-05:00"],
])("%s of %s is refused, since its year in UTC has no four digits", async (name, value) => {
  const answer = await asStaff("POST", "/blackouts", { ...EXAMPLES, [name]: value });
  expect(answer.body.errors).toMatchObject([{ code: "invalid_input", source: { pointer: `/${name}` } }]);
});

test("control: a write is noticed", async () => {
  const booking = bookings.get("any");
  const before = await storedAtRest(booking);
  bodyOf(await atDesk(booking, "notes", { text: "Sample" }));
  expect(await stored(booking)).not.toBe(before);
});

import { env } from "cloudflare:workers";
import { beforeAll, expect, test, vi } from "vitest";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import worker from "../index.ts";
import { asStaff, bodyOf, call, ORIGIN } from "../testing/client.ts";

const HTML = `<html lang="en"><head><link href="/ja.js" data-for="ja"><link href="/pages.js" data-for="pages"></head>
  <body><div id="app"></div><noscript></noscript></body></html>`;
const ASSETS = { fetch: async () => new Response(HTML) };
const NAME = '</script><script>alert(1)</script><!-- & "cut"';
const inDays = (days) => isoOf(Date.now() + days * DAY_MS).slice(0, 10);

const open = (path, { headers, settings } = {}) => call("GET", path, { headers, settings: { ASSETS, ...settings } });
const dataIn = (html) => JSON.parse(/id="first-screen">(.*?)<\/script>/s.exec(html)?.[1] ?? "null");
const sentWith = async (path, options) => dataIn((await open(path, options)).body);

async function save(slug, days, settings) {
  const overrides = days.map((day) => ({ date: inDays(day), windows: [{ start: "10:00", end: "11:00" }] }));
  const usual = { name: slug, timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules: [], overrides };
  bodyOf(await asStaff("PUT", `/services/${slug}`, { ...usual, ...settings }));
}

beforeAll(async () => {
  await save("cut", [3, 20], { name: NAME, translations: { ja: { name: "カット" } } });
  await save("far", [150]);
  await save("hidden", [3], { active: false });
});

test("the business's words stay text, in the frame and in the data", async () => {
  bodyOf(await asStaff("PUT", "/branding", { name: NAME }));
  const { body } = await open("/book/cut");
  expect(body.match(/<script|<!--/g)).toEqual(["<script"]);
  expect(dataIn(body).services[0].name).toBe(NAME);
});

test("the times are those of the API, on the first free day or the one that a link names", async () => {
  for (const [path, service, day] of [
    ["/book/cut", "cut", 3],
    ["/book?service=cut&date=2038-02-30&staff=nobody&then=nothing", "cut", 3],
    [`/book/cut?date=${inDays(20)}`, "cut", 20],
    ["/book/far", "far", 150],
  ]) {
    const { slots } = bodyOf(await call("GET", `/api/availability?service=${service}&date=${inDays(day)}`));
    expect(slots).toHaveLength(1);
    expect((await sentWith(path)).opening.slots, path).toEqual(slots);
  }
});

test("a page that shows no times is sent none, and nothing of a hidden service", async () => {
  for (const path of ["/book", "/book/cut?step=details", "/book/hidden"]) {
    const { body } = await open(path);
    expect(Object.keys(dataIn(body)), path).toEqual(["locale", "services"]);
    expect(body).not.toMatch(/[>"]hidden["<]/);
  }
  expect(await sentWith("/manage")).toBeNull();
});

test.each([
  ["", { "accept-language": "de, ja;q=0.8" }, "ja"],
  ["", { "accept-language": "ja", cookie: "a=b; locale=en" }, "en"],
  ["?locale=ja-JP", { cookie: "locale=en" }, "ja"],
  ["?locale=xx", { cookie: "locale=yy" }, "en"],
])("at %j with %j, the data and the preloaded strings are in %s", async (query, headers, locale) => {
  const { body } = await open(`/book/cut${query}`, { headers });
  expect(dataIn(body).services[0].name).toBe(locale === "ja" ? "カット" : NAME);
  expect([body.includes("/ja.js"), body.includes("/pages.js")]).toEqual([locale === "ja", false]);
});

test("a page's data comes out of its reader's allowance, and a page beyond that comes without", async () => {
  const limited = {
    headers: { "cf-connecting-ip": "192.0.2.7" },
    settings: { RATE_LIMITS: "", RATE_LIMIT_GUEST_READS: "6" },
  };
  expect((await sentWith("/book/cut", limited)).opening.slots).toHaveLength(1);
  expect((await sentWith("/book/cut", limited))?.opening).toBeUndefined();
  const { status, body } = await open("/book/cut", limited);
  expect([status, dataIn(body), body.includes("site-header")]).toEqual([200, null, true]);
  expect((await call("GET", "/api/services", limited)).status).toBe(429);
});

const keepers = (look) => ({ idFromName: (name) => name, get: () => ({ look }), getByName: () => ({ look }) });

test("while a keeper fails, the page comes with its services alone", async () => {
  const look = vi.fn(() => Promise.reject(new Error("down")));
  const data = await sentWith("/book/cut", { settings: { SERVICE_DAYS: keepers(look) } });
  expect(look).toHaveBeenCalled();
  expect(Object.keys(data)).toEqual(["locale", "services"]);
});

test("while a keeper is silent, the frame is sent ahead, and the page ends without the times", async () => {
  const settings = { ...env, ASSETS, SERVICE_DAYS: keepers(() => new Promise(() => {})) };
  const response = await worker.fetch(new Request(`${ORIGIN}/book/cut`), settings);
  let html = "";
  let ahead = "";
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    html += text;
    if (!html.includes("first-screen")) ahead = html;
  }
  expect(ahead).toContain("</main>");
  expect(Object.keys(dataIn(html))).toEqual(["locale", "services"]);
});

test("while the database is down, the page comes with the last services seen", async () => {
  const fail = () => {
    throw new Error("down");
  };
  const data = await sentWith("/book/cut", { settings: { DB: { prepare: fail, batch: fail } } });
  expect(Object.keys(data)).toEqual(["locale", "services"]);
});

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { RecentMap } from "../platform/http/limits/recent.ts";
import { asStaff, call } from "../testing/client.ts";
import { addMember } from "../testing/team.ts";

let nowMs = Date.now();
let serial = 0;

beforeEach(() => {
  nowMs += 60_000;
  vi.spyOn(Date, "now").mockImplementation(() => nowMs);
});
afterEach(() => vi.restoreAllMocks());

const limited = (method, path, { settings, ...options } = {}) =>
  call(method, path, { ...options, settings: { RATE_LIMITS: "", ...settings } });
/** Each unlike any other. */
const read = (path, headers, settings) => limited("GET", `${path}?n=${++serial}`, { headers, settings });
const write = (path, headers) => limited("POST", path, { headers, body: { token: `wrong${++serial}` } });
const signIn = (key, headers) => limited("POST", "/api/session", { headers, body: { key } });
const from = (address) => ({ "cf-connecting-ip": address });
const statusOf = async (answer) => (await answer).status;

/** How many of `count` requests, sent together, are not refused for their rate. */
async function passing(count, send) {
  const answers = await Promise.all(Array.from({ length: count }, send));
  return answers.filter(({ status }) => status !== 429).length;
}

test("guests get 150 reads and 60 writes, wrong tokens included, for each address", async () => {
  for (const address of ["192.0.2.1", "192.0.2.2"]) {
    expect(await passing(160, () => read("/api/bookings/manage/none", from(address)))).toBe(150);
    expect(await passing(70, () => write("/api/bookings/manage/none/cancel", from(address)))).toBe(60);
  }
});

test("members get 400 reads and 100 writes each, by key and session together", async () => {
  const [busy, other] = [await addMember("staff"), await addMember("staff")];
  expect(await passing(410, (_, n) => read("/api/admin/me", n % 2 ? busy.byKey : busy.byCookie))).toBe(400);
  expect(await passing(110, () => write("/api/admin/bookings/none/cancel", busy.byKey))).toBe(100);
  expect(await statusOf(read("/api/admin/me", other.byKey))).toBe(200);
});

test("an allowance can be set, and Retry-After is the time until it returns", async () => {
  const ask = () => read("/api/services", {}, { RATE_LIMIT_GUEST_READS: "2" });
  expect(await passing(3, ask)).toBe(2);
  expect((await ask()).headers.get("retry-after")).toBe("60");
  nowMs += 59_999;
  const { headers, body } = await ask();
  expect([headers.get("retry-after"), body.errors[0].code]).toEqual(["1", "rate_limited"]);
  nowMs += 1;
  expect(await passing(3, ask)).toBe(2);
});

test.each(["0", "many", "1.5"])("an allowance of %s is named as wrong", async (value) => {
  const { body } = await read("/api/health", {}, { RATE_LIMIT_STAFF_READS: value });
  expect(body.errors[0].detail).toContain("RATE_LIMIT_STAFF_READS");
});

test("a client gets four identical requests a second, and the refused ones cost it nothing", async () => {
  const same = (headers) => limited("POST", "/api/bookings", { headers, body: { name: "Sample Guest" } });
  expect(await passing(70, () => same())).toBe(4);
  expect((await same()).headers.get("retry-after")).toBe("1");
  expect(await passing(5, () => same(from("192.0.2.1")))).toBe(4);
  nowMs += 1000;
  expect(await passing(5, () => same())).toBe(4);
});

test("the health check is never limited, and nothing is when limits are off", async () => {
  expect(await passing(160, () => limited("GET", "/api/health"))).toBe(160);
  expect(await passing(160, () => call("GET", "/api/services"))).toBe(160);
  expect(await passing(70, () => call("GET", "/api/admin/me"))).toBe(70);
});

test("guests who have used up an address's allowance do not hold up its staff", async () => {
  const { key, byKey, byCookie } = await addMember("staff");
  expect(await passing(151, () => read("/api/services"))).toBe(150);
  expect(await passing(61, () => write("/api/bookings"))).toBe(60);
  expect(await statusOf(signIn(key))).toBe(200);
  for (const path of ["/api/admin/me", "/api/services"]) {
    for (const headers of [byKey, byCookie]) expect(await statusOf(read(path, headers)), path).toBe(200);
  }
});

test.each([
  ["sign-ins", () => signIn(`team_wrong${++serial}`)],
  ["bearer keys", () => read("/api/admin/me", { authorization: `Bearer team_wrong${++serial}` })],
])("after 60 wrong %s a right guess looks like a wrong one, and signed-in members go on", async (_, guess) => {
  const [present, absent] = [await addMember("staff"), await addMember("staff")];
  expect(await statusOf(read("/api/admin/me", present.byKey))).toBe(200);
  expect(await passing(70, guess)).toBe(60);

  expect((await signIn(absent.key)).body).toEqual((await signIn("wrong")).body);
  const [right, wrong] = [
    await read("/api/admin/me", absent.byKey),
    await read("/api/admin/me", { authorization: "Bearer wrong" }),
  ];
  expect([right.status, right.body]).toEqual([429, wrong.body]);
  expect(await statusOf(read("/api/admin/me", present.byKey))).toBe(200);
  expect(await statusOf(read("/api/admin/me", absent.byCookie))).toBe(200);
  expect(await statusOf(signIn(absent.key, from("192.0.2.9")))).toBe(200);
});

test("a key in use is still revoked at once", async () => {
  const { id, byKey } = await addMember("staff");
  expect(await statusOf(read("/api/admin/me", byKey))).toBe(200);
  await asStaff("DELETE", `/team/${id}`);
  expect(await statusOf(read("/api/admin/me", byKey))).toBe(401);
});

test.each([
  ["192.0.2.1", "192.0.2.1"],
  ["::ffff:192.0.2.1", "192.0.2.1"],
  ["2001:0DB8:0:7:1:2:3:4", "2001:db8:0:7::/64"],
  ["2001:db8::7:9:9:9:9", "2001:db8:0:7::/64"],
  ["2001:db8::1", "2001:db8:0:0::/64"],
  ["not an address", "unknown"],
])("the address %s is the client %s", (address, key) => {
  expect(clientKeyOf(new Request("https://example.com", { headers: from(address) }))).toBe(key);
});

test("a flood of clients makes memory forget the idle, never the active", () => {
  const map = new RecentMap(10);
  map.set("idle", 1);
  map.set("active", 2);
  for (let n = 0; n < 30; n++) {
    map.set(`client${n}`, 0);
    if (n % 5 === 0) map.get("active");
  }
  expect([map.get("idle"), map.get("active")]).toEqual([undefined, 2]);
});

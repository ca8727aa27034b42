import { evictDurableObject, runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, onTestFinished, test, vi } from "vitest";
import worker from "../../index.ts";
import { SOCKETS_PER_CLIENT } from "../../objects/live-hub.ts";
import { at, book, cancel, makeService, TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call, ORIGIN, outcomeOf } from "../../testing/client.ts";
import { caughtUp, dayNamed, eventually } from "../../testing/objects.ts";
import { addMember } from "../../testing/team.ts";
import { Hub } from "./hub.ts";

const UPGRADE = { upgrade: "websocket" };
const NINE = at(TUESDAY, "09:00");
const hub = () => env.LIVE_HUB.getByName("hub");

async function listen(path, headers = {}, settings = {}) {
  const request = new Request(ORIGIN + path, { headers: { ...UPGRADE, ...headers } });
  const { status, webSocket: socket } = await worker.fetch(request, { ...env, ...settings });
  expect(status).toBe(101);
  const heard = [];
  socket.addEventListener("message", ({ data }) => void heard.push(data === "pong" ? data : JSON.parse(data)));
  socket.accept();
  onTestFinished(() => socket.close(1000));
  return { socket, heard };
}

test("a socket outlives the hub's hibernation, and hears of a booking but not of its guest", async () => {
  const service = await makeService();
  const { socket, heard } = await listen(`/api/services/${service}/live`);
  await runInDurableObject(hub(), (object) => Object.assign(object, { isFirstLife: true }) && null);
  await evictDurableObject(hub());
  socket.send("ping");
  await eventually(() => expect(heard).toContain("pong"));
  await book(service, NINE);
  await eventually(() => expect(heard).toContainEqual({ service, dates: ["2038-06-14", TUESDAY], spreadMs: 5 }));
  expect(await runInDurableObject(hub(), (object) => object.isFirstLife)).toBeUndefined();
});

test("staff hear of a change to the catalog, from this site only", async () => {
  const { byCookie } = await addMember("staff");
  const foreign = { ...UPGRADE, ...byCookie, origin: "https://other.example.com" };
  expect(outcomeOf(await call("GET", "/api/admin/live", { headers: foreign }))).toBe("forbidden");
  expect(outcomeOf(await call("GET", "/api/admin/live", { headers: UPGRADE }))).toBe("unauthorized");
  const { heard } = await listen("/api/admin/live", { ...byCookie, origin: ORIGIN });
  await makeService();
  await eventually(() => expect(heard).toContainEqual({ service: null, dates: null, spreadMs: 5 }));
});

test("any message but ping closes the socket", async () => {
  const { socket } = await listen(`/api/services/${await makeService()}/live`);
  const closed = new Promise((resolve) => socket.addEventListener("close", resolve));
  socket.send("hello");
  expect((await closed).code).toBe(1008);
});

test("a plain request and an unknown service are refused", async () => {
  const plain = await call("GET", `/api/services/${await makeService()}/live`);
  expect([plain.status, plain.body.errors[0].detail]).toEqual([400, expect.stringMatching(/websocket/i)]);
  expect(outcomeOf(await call("GET", "/api/services/unknown/live", { headers: UPGRADE }))).toBe("not_found");
});

test("one client cannot take all the sockets", async () => {
  const [path, settings] = [`/api/services/${await makeService()}/live`, { RATE_LIMITS: "on" }];
  for (let count = 0; count < SOCKETS_PER_CLIENT; count++) await listen(`${path}?tab=${count}`, {}, settings);
  const refused = await call("GET", path, { headers: { ...UPGRADE, "accept-language": "ja" }, settings });
  expect([refused.status, outcomeOf(refused)]).toEqual([429, "rate_limited"]);
  expect(refused.body.errors[0].detail).toMatch(/60.*秒/);
  await listen(path, { "cf-connecting-ip": "192.0.2.7" }, settings);
});

test("a failing hub does not hold up the read tables", async () => {
  const service = await makeService();
  const failing = vi.spyOn(Hub.prototype, "keeperChanged").mockImplementation(() => expect.unreachable());
  onTestFinished(() => failing.mockRestore());
  await book(service, NINE);
  await caughtUp(await dayNamed(service, TUESDAY));
  await eventually(() => expect(failing).toHaveBeenCalled());
  expect(bodyOf(await asStaff("GET", `/bookings?service=${service}`)).bookings).toHaveLength(1);
});

test("staff see lines and offers, and no hold there or in the calendar", async () => {
  const service = await makeService({ waitlist: true });
  const first = await book(service, NINE);
  bodyOf(await call("POST", "/api/holds", { body: { service, startsAt: at(TUESDAY, "11:00") } }));
  for (const name of ["Sample A", "Sample B"]) {
    const body = { service, startsAt: NINE, name, email: `${name.at(-1)}@example.com`, consent: true };
    bodyOf(await call("POST", "/api/waitlist", { body }));
  }
  bodyOf(await cancel(first));
  await eventually(async () =>
    expect(bodyOf(await asStaff("GET", "/waitlist/overview"))).toMatchObject({
      lines: [{ service, date: TUESDAY, waiters: 1 }],
      offers: [{ name: "Sample A" }],
    }),
  );
  const { lanes } = bodyOf(await asStaff("GET", `/calendar?date=${TUESDAY}`));
  expect(lanes.find(({ slug }) => slug === service).days[0].blocks).toMatchObject([{ guest: { name: "Sample A" } }]);
});

import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { post } from "../worker/webhooks/post.ts";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false, variables: { WEBHOOKS_ALLOW_PRIVATE: "on" } });

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 200 });
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();

async function startReceiver(answer = (response) => response.end()) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push({ headers: request.headers, body: await text(request) });
    answer(response, received.length);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/hook`, received };
}

const verified = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

async function addEndpoint(body) {
  const { webhook, secret } = await site.app.api("POST /api/admin/webhooks", { body });
  const params = { id: webhook.id };
  onTestFinished(() => site.app.api("DELETE /api/admin/webhooks/:id", { params }));
  return { params, secret, log: (query) => site.app.api("GET /api/admin/webhooks/:id/deliveries", { params, query }) };
}

let serviceCount = 0;

async function newSlot() {
  const slug = `sample-${++serviceCount}`;
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const body = { name: "Sample", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
  return { service: slug, startsAt: "2038-06-15T10:00:00Z" };
}

async function book(slot) {
  const body = { ...(slot ?? (await newSlot())), name: "見本 花子", email: "guest@example.com", consent: true };
  return site.app.api("POST /api/bookings", { body });
}

test("a failed message is retried with its id and a fresh signature, ahead of the next, and the log pages", async () => {
  const { url, received } = await startReceiver((response, count) => response.writeHead(count === 1 ? 503 : 204).end());
  const { secret, log } = await addEndpoint({ url });
  const { booking, manageToken } = await book();
  await until(async () => expect((await log({})).deliveries).toHaveLength(3));

  const payloads = received.map((each) => verified(secret, each));
  expect(payloads.map(({ type }) => type)).toEqual(["booking.created", "booking.created", "booking.confirmed"]);
  expect(payloads[2].data.booking).toMatchObject({ reference: booking.reference, name: "見本 花子" });
  const [first, retry, next] = received.map(({ headers }) => headers);
  expect(retry["webhook-id"]).toBe(first["webhook-id"]);
  expect(next["webhook-id"]).not.toBe(first["webhook-id"]);
  expect(Number(retry["webhook-timestamp"])).toBeGreaterThan(Number(first["webhook-timestamp"]));
  expect(JSON.stringify(received)).not.toContain(manageToken);

  const newer = await log({ limit: 2 });
  expect(newer.deliveries.map(({ status }) => status)).toEqual(["sent", "sent"]);
  const older = await log({ limit: 2, cursor: newer.nextCursor });
  expect(older).toMatchObject({ deliveries: [{ status: "failed", error: "HTTP 503" }], nextCursor: null });
  const list = await site.app.api("GET /api/admin/webhooks", {});
  expect(JSON.stringify([list, site.app.logged])).not.toContain(secret);
}, 60_000);

test("a hold is told of only once it is a booking, and 410 stops the endpoint", async () => {
  const { url, received } = await startReceiver((response) => response.writeHead(410).end());
  const { secret, log } = await addEndpoint({ url, types: ["booking.created"] });
  const slot = await newSlot();
  const { booking, manageToken } = await site.app.api("POST /api/holds", { body: slot });
  await book({ ...slot, hold: { reference: booking.reference, token: manageToken } });
  await until(async () => expect((await log({})).deliveries).toMatchObject([{ status: "parked" }]));
  expect(received.map((each) => verified(secret, each).data.booking.stage)).toEqual(["booked"]);
  expect((await site.app.api("GET /api/admin/webhooks", {})).webhooks).toMatchObject([{ state: "gone" }]);
}, 60_000);

test("a request follows no redirect, reads little of an endless answer and gives up on silence", async () => {
  const target = await startReceiver();
  const ask = async (answer, timeoutMs) =>
    (await post(new URL((await startReceiver(answer)).url), {}, "{}", timeoutMs)).error;
  expect(await ask((response) => response.writeHead(307, { location: target.url }).end("Left /hook"))).toBe(
    "HTTP 307 Left …",
  );
  expect(target.received).toEqual([]);
  expect(await ask((response) => response.writeHead(500).write("x".repeat(100_000)))).toBe(
    `HTTP 500 ${"x".repeat(300)}`,
  );
  expect(await ask(() => {}, 100)).toBe("No answer within 0.1 s");
});

test("an admin adds an endpoint, replaces its secret, tests it, redelivers, pauses and removes it", async () => {
  const { url, received } = await startReceiver();
  const page = await site.visitAsStaff("/admin/webhooks", DESKTOP);
  const dialog = page.getByRole("dialog");
  const shownSecret = async () => {
    const secret = await page.getByText(/^whsec_/).innerText();
    await press(page, "I have copied it");
    return secret;
  };
  await press(page, "Add an endpoint");
  await dialog.getByLabel("URL").fill(url);
  await dialog.getByLabel("All events").uncheck();
  await dialog.getByLabel("Confirmed").check();
  await screenshot(page, "webhooks-add");
  await press(dialog, "Save");
  const former = await shownSecret();
  await press(page, "Replace secret");
  await press(dialog, "Replace secret");
  const secret = await shownSecret();
  expect(secret).not.toBe(former);
  await press(page, "Send a test");
  await page.getByText("The test message was accepted.").waitFor();
  for (const each of [former, secret]) expect(verified(each, received[0]).type).toBe("webhook.ping");

  await book();
  await press(page, "Delivery log");
  await until(async () => {
    await press(page, "Refresh");
    await page.getByText("Delivered", { exact: true }).waitFor({ timeout: 1000 });
  });
  await press(page, "Send again");
  await until(() => expect(received).toHaveLength(3));
  expect(received[2].headers["webhook-id"]).toBe(received[1].headers["webhook-id"]);
  await press(page, "Pause");
  await page.getByText("Paused", { exact: true }).waitFor();
  await press(page, "Send again");
  await page.getByText("This event cannot be sent").waitFor();
  await expectAccessible(page);
  await screenshot(page, "webhooks-log");

  const phone = await site.visitAsStaff("/admin/webhooks", { ...PHONE, colorScheme: "dark" });
  await press(phone, "Delivery log");
  await phone.getByText("Attempt 1").first().waitFor();
  await expectAccessible(phone);
  await screenshot(phone, "webhooks-phone");
  await press(phone, "Remove");
  await press(phone.getByRole("dialog"), "Remove");
  await phone.getByText("No endpoint has been added").waitFor();
}, 120_000);

import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { startApp } from "./testing/app.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { reachReview } from "./testing/guest-form.ts";
import { unfold } from "./testing/manage.ts";
import { useSite } from "./testing/site.ts";
import { SECRET_KEY, SITE_KEY, startTurnstile } from "./testing/turnstile.ts";

const turnstile = await startTurnstile();
const variables = { TURNSTILE_SITE_KEY: SITE_KEY, TURNSTILE_SECRET_KEY: SECRET_KEY, TURNSTILE_API_URL: turnstile.url };
const site = useSite({ sampleData: false, variables });
afterAll(() => turnstile.stop());

const DATE = "2038-06-15";
const GUEST = { name: "Sample Guest", email: "guest@example.com", consent: true };
const at = (time, date = DATE) => `${date}T${time}:00.000Z`;
const form = (time, more) => ({ service: "lesson", startsAt: at(time, "2038-06-16"), ...GUEST, ...more });
const press = (within, name) => within.getByRole("button", { name, exact: true }).click();

beforeAll(async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: 5 }];
  const service = { name: "Sample lesson", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  const body = { ...service, waitlist: true, attendees: { max: 3 } };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "lesson" }, body });
  const plan = { name: "Sample plan", timezone: "UTC", services: ["lesson"] };
  await site.app.api("PUT /api/admin/plans/:slug", { params: { slug: "plan" }, body: plan });
});

beforeEach(() => {
  Object.assign(turnstile.mode, { widget: "pass", check: "answer" });
  turnstile.checks.length = 0;
});

async function post(path, body, key, app = site.app) {
  const headers = { "content-type": "application/json", ...(key && { "idempotency-key": key }) };
  const response = await fetch(app.url + path, { method: "POST", headers, body: JSON.stringify(body) });
  const answer = await response.json();
  return { ...answer, outcome: answer.errors?.[0].meta.reason ?? response.status };
}

test("every route that makes something or mails a stranger needs a token of its own, and staff's need none", async () => {
  const { booking, manageToken: token } = await site.app.api("POST /api/admin/bookings", { body: form("09:00") });
  const routes = [
    ["/api/bookings", form("10:00")],
    ["/api/holds", form("10:00")],
    ["/api/series", form("10:00", { repeat: { every: "week", count: 2 } })],
    ["/api/waitlist", form("10:00")],
    ["/api/plans/plan/claim", GUEST],
    ["/api/account/links", GUEST],
    [
      `/api/bookings/manage/${booking.reference}/participants`,
      { token, name: "Sample Friend", email: "f@example.com" },
    ],
  ];
  for (const [path, body] of routes) {
    const turnstileToken = turnstile.issue();
    expect((await post(path, body)).outcome, path).toBe("challenge_missing");
    expect((await post(path, { ...body, turnstileToken })).outcome, path).toBeLessThan(300);
    expect((await post(path, { ...body, turnstileToken })).outcome, path).toBe("challenge_failed");
  }
  expect((await post(`/api/bookings/manage/${booking.reference}/cancel`, { token })).outcome).toBe(200);
});

test("a repeat gets its first success with the same token or a new one, and nothing else gets by on it", async () => {
  const body = form("11:00", { turnstileToken: turnstile.issue() });
  expect((await post("/api/bookings", { ...body, email: "wrong" }, "key")).errors[0].source.pointer).toBe("/email");
  const first = await post("/api/bookings", body, "key");
  expect(first.outcome).toBe(201);
  expect(await post("/api/bookings", body, "key")).toEqual(first);
  expect(await post("/api/bookings", { ...body, turnstileToken: turnstile.issue() }, "key")).toEqual(first);
  expect((await post("/api/bookings", body, "other key")).outcome).toBe("challenge_failed");
  expect((await post("/api/bookings", { ...body, startsAt: at("11:00") }, "key")).outcome).toBe("challenge_failed");
  const hold = { reference: first.booking.reference, token: first.manageToken };
  expect((await post("/api/bookings", form("12:00", { hold }))).outcome).toBe("hold_used");
});

test("a token that is forged, or made for another site or purpose, is refused", async () => {
  const tokens = [
    "forged",
    "x".repeat(2049),
    7,
    turnstile.issue({ hostname: "other.example" }),
    turnstile.issue({ action: "login" }),
  ];
  for (const turnstileToken of tokens)
    expect((await post("/api/bookings", form("12:00", { turnstileToken }))).outcome).toBe("challenge_failed");
});

test("while tokens cannot be checked nothing is made, and the same request works afterwards", async () => {
  const body = form("13:00", { turnstileToken: turnstile.issue() });
  for (const check of ["error", "page"]) {
    turnstile.mode.check = check;
    expect((await post("/api/bookings", body, "retried")).outcome).toBe("try_again");
  }
  turnstile.mode.check = "answer";
  expect((await post("/api/bookings", body, "retried")).outcome).toBe(201);
  expect(site.app.logged.join("\n")).toContain("turnstile_unanswered");
  expect(site.app.logged.join("\n")).not.toMatch(new RegExp(`${SECRET_KEY}|${body.turnstileToken}`));
});

test("a key that is missing is named at start-up, and one that is refused is named in the answer", async () => {
  const startWith = (more) => startApp({ sampleData: false, variables: { ...variables, ...more } });
  await expect(startWith({ TURNSTILE_SECRET_KEY: "" })).rejects.toThrow("TURNSTILE_SECRET_KEY");
  const app = await startWith({ TURNSTILE_SECRET_KEY: `${SECRET_KEY}0` });
  onTestFinished(() => app.stop());
  const answer = await post("/api/account/links", { ...GUEST, turnstileToken: turnstile.issue() }, null, app);
  expect(answer.errors[0].detail).toContain("TURNSTILE_SECRET_KEY");
});

test("only guests' pages may load the widget", async () => {
  const policyOf = async (path) => (await fetch(site.app.url + path)).headers.get("content-security-policy");
  expect(await policyOf("/book")).toContain(`script-src 'self' ${turnstile.url}; frame-src 'self' ${turnstile.url}`);
  expect(await policyOf("/admin")).not.toContain(turnstile.url);
});

test("most guests see nothing of it, and one token serves their hold and their booking", async () => {
  const page = await site.visit(`/book/lesson?date=${DATE}`);
  await reachReview(page, at("09:00"), GUEST.email);
  await page.getByRole("timer").waitFor();
  await press(page, "Confirm booking");
  await page.getByRole("heading", { name: "You are booked" }).waitFor();
  expect(turnstile.checks).toHaveLength(1);

  await page.getByRole("link", { name: "Manage booking" }).click();
  await press(await unfold(page, "Participants"), "Invite someone");
  await page.getByRole("dialog").getByLabel("Name", { exact: true }).fill("Sample Friend");
  await page.getByRole("dialog").getByLabel("E-mail").fill("friend@example.com");
  await press(page, "Send invitation");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(turnstile.checks).toHaveLength(2);
});

test("a guest whose check fails keeps their input, and is then asked under the button", async () => {
  turnstile.mode.widget = "fail";
  const page = await site.visit(`/book/lesson?date=${DATE}`, { ...PHONE, viewport: { width: 375, height: 740 } });
  await reachReview(page, at("10:00"), GUEST.email);
  await press(page, "Confirm booking");
  await page.getByRole("alert").getByText("The check against robots did not finish").waitFor();

  turnstile.mode.widget = "ask";
  await press(page, "Confirm booking");
  await page.getByText("please complete this check").waitFor();
  await expectAccessible(page);
  await screenshot(page, "turnstile-asked");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "You are booked" }).waitFor();
});

test("it works in a frame on another site", async () => {
  const snippet = `<script src="${site.app.url}/embed.js" data-service="lesson" data-date="${DATE}"></script>`;
  const html = `<!doctype html><link rel="icon" href="data:,"><body>${snippet}`;
  const server = createServer((_, response) => response.setHeader("content-type", "text/html").end(html));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `http://127.0.0.1:${server.address().port}`;
  await site.app.api("PUT /api/admin/embedding", { body: { origins: [host] } });

  turnstile.mode.widget = "ask";
  const frame = (await site.visit(host)).getByTitle("Book a time").contentFrame();
  await reachReview(frame, at("11:00"), GUEST.email);
  await press(frame, "Confirm booking");
  await press(frame.locator("form").getByTitle("Sample check").contentFrame(), "I am human");
  await frame.getByRole("heading", { name: "You are booked" }).waitFor();
});

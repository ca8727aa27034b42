import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { FrameLocator, Page } from "playwright-core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { readableAccent } from "../domain/branding/accent.ts";
import { expectAccessible } from "./testing/accessibility.ts";
import { launchBrowser, PHONE, screenshot } from "./testing/browser.ts";
import { dateInDays } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const DATE = dateInDays(40);
const EMAIL = "guest+tag@example.com";

beforeAll(async () => {
  const windows = [{ start: "09:00", end: "12:00", intervalMinutes: 30 }];
  const overrides = [dateInDays(3), DATE].map((date) => ({ date, windows }));
  const body = { name: "Sample interview", timezone: "UTC", duration: { default: 30 }, rules: [], overrides };
  await site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "sample" },
    body: { ...body, horizonDays: null, waitlist: true },
  });
});

const allow = (origins: string[]) => site.app.api("PUT /api/admin/embedding", { body: { origins } });
const tag = (attributes = "") => `<script src="${site.app.url}/embed.js" ${attributes} async></script>`;
const button = (within: Page | FrameLocator, name: string) => within.getByRole("button", { name, exact: true });
const time = (within: Page | FrameLocator, at: string) => within.locator(`button:has(time[datetime^="${DATE}T${at}"])`);

/** Someone else's site, on a loopback origin of its own. */
async function serveHost(body: string): Promise<string> {
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <title>Sample site</title><link rel="icon" href="data:,">
    <script>heard = []; addEventListener("booking-spell:booked", (event) => heard.push(event.detail))</script>
    <main><h1>Sample site</h1>${body}</main>`;
  const server = createServer((_, response) => response.setHeader("content-type", "text/html").end(page));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function bookingAt(link: string | null) {
  const reference = new URL(link ?? "", site.app.url).pathname.split("/").at(-1) ?? "";
  return (await site.app.api("GET /api/admin/bookings/:reference", { params: { reference } })).booking;
}

test("a guest books in Japanese, in one of two frames on another origin, with storage blocked", async () => {
  const host = await serveHost(
    tag(`data-service="sample" data-date="${DATE}" data-locale="ja" data-name="見本 花子" data-utm-source="snippet"`) +
      tag(),
  );
  await allow([host]);
  const page = await site.visit("about:blank");
  await page.addInitScript(`for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, name, { get() { throw new DOMException("Blocked", "SecurityError"); } });
  }`);
  await page.goto(`${host}/?utm_source=newsletter&utm_campaign=春`);
  const element = page.getByTitle("予約する");
  const frame = element.contentFrame();
  const other = page.getByTitle("Book a time");
  await other.contentFrame().getByRole("link", { name: "Sample interview" }).waitFor();

  await time(frame, "10:00").click();
  await frame.getByRole("timer").waitFor();
  expect(await frame.getByRole("banner").count()).toBe(0);
  await frame.getByRole("textbox", { name: "メールアドレス" }).fill(EMAIL);
  await frame.getByRole("checkbox").check();
  await button(frame, "次へ").click();
  await button(frame, "予約を確定する").click();
  await frame.getByRole("heading", { name: "ご予約が完了しました" }).waitFor();
  await expect.poll(() => page.evaluate("heard")).toEqual([{ service: "sample", status: "confirmed" }]);
  for (const each of [other, element]) {
    // Browsers pause the layout of another origin's frame while it is out of sight.
    await each.scrollIntoViewIfNeeded();
    const slackPx = async () =>
      ((await each.boundingBox())?.height ?? 0) -
      ((await each.contentFrame().locator("body").boundingBox())?.height ?? 99);
    await expect.poll(async () => Math.abs(await slackPx())).toBeLessThan(2);
  }
  await screenshot(page, "embed-inline");

  const manage = frame.getByRole("link", { name: "予約を確認・変更" });
  const booking = await bookingAt(await manage.getAttribute("href"));
  expect(booking).toMatchObject({ name: "見本 花子", locale: "ja", utm: { source: "newsletter", campaign: "春" } });
  const [tab] = await Promise.all([page.context().waitForEvent("page"), manage.click()]);
  await tab.getByText(EMAIL).waitFor();
  expect(await tab.locator("html").getAttribute("lang")).toBe("ja");
});

test("a site that is not allowed cannot frame the booking pages, and an allowed one no others", async () => {
  const stranger = await serveHost(tag());
  const friend = await serveHost(
    ["admin", "manage"].map((path) => `<iframe src="${site.app.url}/${path}"></iframe>`).join(""),
  );
  await allow([friend]);
  // A browser of its own, since the refusals are errors that fail any other page.
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const refusals: string[] = [];
  page.on("requestfailed", (request) => {
    if (request.failure()?.errorText === "net::ERR_BLOCKED_BY_RESPONSE") refusals.push(new URL(request.url()).pathname);
  });
  await page.goto(stranger);
  await expect.poll(() => refusals).toEqual(["/book"]);
  await page.getByRole("link", { name: "Open the booking page in a new tab" }).waitFor();
  await page.goto(friend);
  await expect.poll(() => refusals.toSorted()).toEqual(["/admin", "/book", "/manage"]);
});

test("the pop-up closes on Escape from inside, returns the focus and keeps what was typed", async () => {
  const host = await serveHost(
    tag(`data-mode="popup" data-service="sample" data-date="${DATE}" data-label="Visit us"`),
  );
  await allow([host]);
  const page = await site.visit(host, PHONE);
  await button(page, "Visit us").press("Enter");
  const dialog = page.getByRole("dialog", { name: "Visit us" });
  const frame = dialog.locator("iframe").contentFrame();
  await time(frame, "09:00").click();
  await dialog.getByRole("link").waitFor({ state: "detached" });
  const name = frame.getByRole("textbox", { name: "Name" });
  await name.fill("Sample Guest");
  await screenshot(page, "embed-popup");
  await name.press("Escape");
  await dialog.waitFor({ state: "hidden" });
  await page.locator("button:focus", { hasText: "Visit us" }).press("Enter");
  expect(await name.inputValue()).toBe("Sample Guest");
  await button(page, "Close").click();
  await dialog.waitFor({ state: "hidden" });
});

test("a link fills in the form, and its campaign reaches the waitlist and the staff", async () => {
  const first = { service: "sample", startsAt: `${DATE}T11:00:00Z`, name: "Sample Guest", email: "first@example.com" };
  await site.app.api("POST /api/bookings", { body: { ...first, consent: true } });
  const query = `service=sample&date=${DATE}&name=Sample+Visitor&email=${EMAIL}&locale=ja&utm_medium=print`;
  const page = await site.visitAsStaff(`/book?${query}`, PHONE);
  await time(page, "11:00").waitFor();
  expect(page.url()).not.toMatch(/name|email/);
  await screenshot(page, "prefill");
  await time(page, "11:00").click();
  await page.getByRole("checkbox").check();
  await page.reload();
  await button(page, "English").click();
  await button(page, "Continue").click();
  await button(page, "Join the waitlist").click();
  const booking = await bookingAt(await page.getByRole("link", { name: "Manage booking" }).getAttribute("href"));
  expect(booking).toMatchObject({
    status: "waitlisted",
    name: "Sample Visitor",
    email: EMAIL,
    utm: { medium: "print" },
  });
  await page.goto(`/admin/bookings/${booking.reference}`);
  await page.getByText("Medium print").waitFor();

  await page.goto("/book?service=gone&date=2038-02-30&email=nobody&locale=xx");
  await page.getByRole("link", { name: "Sample interview" }).click();
  await page.locator(".time").first().waitFor();
});

test("a manager takes a link, a QR code and a snippet, and allows a site", async () => {
  await allow([]);
  const page = await site.visitAsStaff("/admin/share");
  await page.getByRole("combobox", { name: "Service" }).selectOption("sample");
  await page.getByRole("textbox", { name: "Source" }).fill("flyer");
  await page.getByText(`${site.app.url}/book/sample?utm_source=flyer`).waitFor();
  await page.getByText(tag('data-service="sample" data-utm-source="flyer"')).waitFor();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "QR code" }).click(),
  ]);
  expect(file.suggestedFilename()).toBe("sample-qr.svg");

  const sites = page.getByRole("textbox", { name: "Addresses of the sites" });
  await sites.fill("https://example.com/page");
  await button(page, "Save sites").click();
  await page.getByRole("link", { name: "is not a site’s address" }).waitFor();
  await expectAccessible(page);
  await screenshot(page, "share");
  await sites.fill("https://Example.com/\n\n");
  await button(page, "Save sites").click();
  await page.getByText("No site is allowed yet").waitFor({ state: "hidden" });
  expect((await site.app.api("GET /api/admin/embedding", {})).embedding.origins).toEqual(["https://example.com"]);
  await page.setViewportSize(PHONE.viewport);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await screenshot(page, "share-phone");
});

test.each([
  ["dark", "light", "rgb(18, 20, 25)", "dark"],
  ["light", "dark", "rgb(247, 246, 243)", "light"],
  ["system", "dark", "rgb(18, 20, 25)", "dark"],
])(
  "told the theme %s on a %s device, the frame keeps to it, accent and all",
  async (theme, colorScheme, ground, scheme) => {
    await site.app.api("PUT /api/admin/branding", { body: { accent: "#7a3b5e" } });
    const host = await serveHost(tag(`data-theme="${theme}"`));
    await allow([host]);
    const page = await site.visit(host, { colorScheme });
    const frame = page.getByTitle("Book a time").contentFrame();
    const look = () =>
      frame.locator("body").evaluate((body) => {
        const style = getComputedStyle(body);
        return [style.backgroundColor, style.getPropertyValue("--accent")];
      });
    await frame.getByRole("link", { name: "Sample interview" }).click();
    await frame.locator(".time").first().waitFor();
    expect(await look()).toEqual([ground, readableAccent("#7a3b5e", scheme)]);
    await screenshot(page, `embed-${theme}`);

    const [, inner] = page.frames();
    await inner.goto(inner.url());
    await frame.locator(".time").first().waitFor();
    expect(await look()).toEqual([ground, readableAccent("#7a3b5e", scheme)]);
  },
);

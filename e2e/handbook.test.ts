import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { manualText } from "../domain/handbook/testing/files.ts";
import { SHIPPED_HANDBOOK } from "../scripts/handbook/settings.ts";
import { DIST } from "../scripts/paths.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const MANAGERS = "Answering a complaint";
const ADMINS = "Restoring a backup";
let members = 0;

// The shipped manuals are for staff or for admins, so one for managers is added to a copy of them.
const folder = mkdtempSync(join(tmpdir(), "manuals-"));
cpSync(SHIPPED_HANDBOOK.folder, folder, { recursive: true });
writeFileSync(
  join(folder, "answering-a-complaint.md"),
  manualText("answering-a-complaint", {
    title: MANAGERS,
    summary: "A sample manual that only managers and admins may read.",
    visibility: "manager",
    section: "trouble",
    operationFlow: "when-things-go-wrong",
    flowOrder: 99,
    steps: [
      { title: "Listen", instruction: "Let the guest finish.", caution: "Promise nothing.", check: "They have." },
    ],
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));
const site = useSite({ handbook: { ...SHIPPED_HANDBOOK, folder } });

/** Signs in at the page itself, as someone who was sent its address would. */
async function visitAs(role, path, options) {
  const body = { name: `Sample ${role}`, email: `${role}${++members}@example.com`, role };
  const { key } = await site.app.api("POST /api/admin/team", { body });
  const page = await site.visit(path, options);
  await page.locator("input[name=key]").fill(key);
  await page.keyboard.press("Enter");
  await page.locator(".shell h1").waitFor();
  return page;
}

const heading = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();
const link = (page, name) => page.getByRole("main").getByRole("link", { name }).first();

test("staff work through a flow by keyboard, tick a checklist and print it", async () => {
  const page = await visitAs("staff", "/admin");
  await page.getByRole("link", { name: "Handbook" }).press("Enter");
  await link(page, "Opening the desk").waitFor();
  await inspectBothLooks(page, "handbook-home");
  await link(page, /Start here ?: A day at the desk/).press("Enter");
  await heading(page, "Opening the desk");
  expect(await link(page, /^Previous/).count()).toBe(0);

  await page.getByLabel("Step 2 is done").press("Space");
  await page.reload();
  await page.getByText(/^1 of \d+ done$/).waitFor();
  expect(await page.getByLabel("Step 2 is done").isChecked()).toBe(true);
  await inspectBothLooks(page, "handbook-checklist");
  await page.getByRole("button", { name: "Start over" }).press("Enter");
  await page.getByText(/^0 of \d+ done$/).waitFor();

  await page.emulateMedia({ media: "print" });
  const shown = (selector) => page.locator(selector).first().isVisible();
  expect([await shown(".sidebar"), await shown(".neighbours"), await shown(".step")]).toEqual([false, false, true]);
  await page.emulateMedia({ media: "screen" });

  await link(page, /^Next/).press("Enter");
  await heading(page, "Booking by phone");
  expect(await page.getByLabel("Step 1 is done").count()).toBe(0);
  await page.getByLabel("Checklist mode").press("Space");
  await page.getByLabel("Step 1 is done").waitFor();
  await link(page, /^Previous/).press("Enter");
  await heading(page, "Opening the desk");
});

test("staff see no trace of what is above their role", async () => {
  const page = await visitAs("staff", "/manuals");
  const paths = ["/manuals", "/flows", "/flows/when-things-go-wrong", "/updates", "/search?q=the", "/admin/manuals"];
  for (const path of paths) {
    await page.goto(path, { waitUntil: "networkidle" });
    const text = await page.locator("body").innerText();
    expect(text, path).toMatch(/rush morning|things go wrong/);
    expect(text, path).not.toMatch(new RegExp(`${MANAGERS}|${ADMINS}|Running the installation|Admins only|Sync now`));
  }
  for (const path of [
    "/manuals/restoring-a-backup",
    "/admin/manuals/restoring-a-backup",
    "/manuals/section/administration",
    "/manuals/navigation",
  ]) {
    await page.goto(path);
    await heading(page, "Page not found");
  }
});

test("staff search in Japanese on a phone, and read a recipe", async () => {
  const page = await visitAs("staff", "/manuals", { ...PHONE, locale: "ja-JP" });
  await page.getByLabel("キーワード").fill("電話の予約");
  await page.keyboard.press("Enter");
  await page.getByText(/件見つかりました/).waitFor();
  expect(await page.locator(".manual-link").first().getAttribute("href")).toBe("/manuals/booking-by-phone");
  await inspect(page, "handbook-search-ja");
  await page.getByLabel("キーワード").fill("麦茶");
  await page.keyboard.press("Enter");
  await page.getByLabel("種類").selectOption("runbook");
  await page.getByText("0件見つかりました").waitFor();
  await page.getByLabel("種類").selectOption("recipe");
  await link(page, /麦茶/).click();
  await page.getByRole("heading", { name: "材料" }).waitFor();
  expect(await page.locator(".materials").innerText()).toMatch(/50 ?g/);
  await inspect(page, "handbook-recipe-ja");
});

test("a manager reads their manual and links it to a service, whose bookings then show it to managers", async () => {
  const page = await visitAs("manager", "/flows/when-things-go-wrong");
  await link(page, MANAGERS).waitFor();
  await page.goto("/admin/services/interview");
  await page.getByRole("checkbox", { name: MANAGERS }).check();
  await page.getByText("The links are saved.").waitFor();
  expect(await page.getByRole("checkbox", { name: ADMINS }).count()).toBe(0);

  const { bookings } = await site.app.api("GET /api/admin/bookings", { query: { service: "interview" } });
  const path = `/admin/bookings/${bookings[0].reference}`;
  const desk = await visitAs("staff", path);
  await link(desk, "Booking by phone").waitFor();
  expect(await link(desk, MANAGERS).count()).toBe(0);
  await page.goto(path);
  await link(page, MANAGERS).click();
  await heading(page, MANAGERS);
  await inspectBothLooks(page, "handbook-procedure");
});

test("an admin filters the manuals, syncs, and inspects one", async () => {
  const page = await visitAs("admin", "/admin/manuals");
  await page.getByRole("button", { name: "Sync now" }).click();
  await page.getByText("No manual has changed.").waitFor();
  await page.getByLabel("Readers").selectOption("admin");
  await page.getByLabel("Kind").selectOption("runbook");
  const table = page.getByRole("table", { name: "Manuals" });
  await expect.poll(() => table.getByRole("link").allInnerTexts()).toEqual([ADMINS]);
  await inspectBothLooks(page, "handbook-inspection");
  await table.getByRole("link").click();
  await page.getByText("restoring-a-backup.md").waitFor();
  await page.getByText("There is one revision").waitFor();
});

test("a page that cannot load says so, and loads on a retry", async () => {
  const page = await site.visitAsStaff("/manuals");
  await page.route("**/api/manuals/rush-morning", (route) => route.abort());
  await link(page, "A rush morning").click();
  const retry = page.getByRole("button", { name: "Try again" });
  await retry.waitFor();
  await page.unrouteAll();
  await retry.click();
  await heading(page, "A rush morning");
});

test("no file that anyone can download holds a manual's slug or summary", async () => {
  const paths = globSync(["**/*", ".vite/*"], { cwd: join(DIST, "web") }).map((path) => join(DIST, "web", path));
  const files = paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path, "utf8"));
  const served = [...files, await (await fetch(`${site.app.url}/api/openapi.json`)).text()].join();
  expect(served).toContain("Checklist mode");
  const { manuals } = await site.app.api("GET /api/admin/manuals");
  expect(manuals.flatMap(({ slug, summary }) => [slug, summary]).filter((text) => served.includes(text))).toEqual([]);
});

import { expect, test } from "vitest";
import { DESKTOP, PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite();
const heading = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();

test.each([
  ["phone", PHONE],
  ["desktop", DESKTOP],
])("on a %s, a guessed address shows a page", async (device, options) => {
  const page = await site.visitAsStaff("/manuals/search", options);
  await heading(page, "Search");
  await inspect(page, `guessed-search-${device}`);
  await page.goto("/manuals/search?q=backup");
  await page.getByRole("main").getByRole("link", { name: "Restoring a backup" }).waitFor();
  await page.goto("/manuals/updates");
  await heading(page, "Updates");
  for (const path of ["/manuals/navigation", "/manuals/section", "/manuals/%E0", "/flows/search", "/admin/search"]) {
    await page.goto(path);
    await heading(page, "Page not found");
  }
});

test("a missing file is a page to a person, and nothing to a script", async () => {
  const get = async (accept) => {
    const response = await fetch(`${site.app.url}/booking.html`, { headers: { accept } });
    return [response.status, (await response.text()).includes("<script")];
  };
  expect(await get("text/html,*/*")).toEqual([404, true]);
  expect(await get("*/*")).toEqual([404, false]);
});

test("a staff page that throws says so, and the menu still leads away", async () => {
  const page = await site.visitAsStaff("/manuals");
  await page.addInitScript("reportError = () => {}");
  await page.route("**/api/manuals/search?*", (route) => route.fulfill({ json: {} }));
  await page.goto("/search?q=backup");
  await page.getByRole("alert").getByText("This page could not be shown.").waitFor();
  await page.getByRole("link", { name: "Search", exact: true }).click();
  await heading(page, "Search");
});

test("a guest's page that throws says so", async () => {
  const page = await site.visit("/");
  await page.addInitScript("reportError = () => {}");
  await page.route("**/api/plans*", (route) => route.fulfill({ json: {} }));
  await page.goto("/plans");
  await page.getByRole("alert").getByText("This page could not be shown.").waitFor();
});

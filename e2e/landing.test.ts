import { expect, test } from "vitest";
import { dayOf } from "../domain/core/time/zones.ts";
import { saveCatalog } from "../scripts/sample/studio/catalog.ts";
import { saveFrontPage } from "../scripts/sample/studio/front-page.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

test.each(["en-US", "ja-JP"])("in %s, the product's page leads staff to the handbook", async (locale) => {
  const page = await site.visit("/", { ...PHONE, locale });
  await page.getByRole("heading", { level: 1, name: "予約受付魔法" }).waitFor();
  const link = page.getByRole("link", { name: "社内マニュアル魔法 / Internal Manual Spell" });
  expect(await link.getAttribute("href")).toBe("/manuals");
  await inspect(page, `landing-${locale}`);
});

test.each(["en-US", "ja-JP"])("in %s the header is one line on a phone", async (locale) => {
  const page = await site.visit("/", { ...PHONE, locale });
  const [name, menu] = await Promise.all([".brand", "header nav"].map((part) => page.locator(part).boundingBox()));
  expect(menu.y).toBe(name.y);
  expect(menu.x).toBeGreaterThan(name.x + name.width);
});

test("with the sample studio, it stays the product's page and leads to the studio's own", async () => {
  await saveCatalog(site.app.api, "UTC", dayOf("UTC", Date.now()));
  await saveFrontPage(site.app.api);
  const page = await site.visit("/", PHONE);
  await page.getByRole("heading", { level: 1, name: "予約受付魔法" }).waitFor();
  await inspect(page, "landing-sample");
  await page.getByRole("link", { name: "See the front page of Sample Studio" }).click();
  await page.getByRole("heading", { level: 1, name: "Sample Studio" }).waitFor();
  await expect.poll(() => page.locator(".front-picture").evaluate((picture) => picture.naturalWidth)).toBe(1440);
  await inspect(page, "front-page-sample");
});

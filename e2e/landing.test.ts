import { expect, test } from "vitest";
import { PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

test.each([
  ["en-US", null],
  ["ja-JP", null],
  ["ja-JP", "Sample Studio"],
])("in %s and with the business name %s, the front page leads staff to the handbook", async (locale, name) => {
  await site.app.api("PUT /api/admin/branding", { body: { name } });
  const page = await site.visit("/", { ...PHONE, locale });
  await page.getByRole("heading", { level: 1, name: name ?? "予約受付魔法" }).waitFor();
  const link = page.getByRole("link", { name: "社内マニュアル魔法 / Internal Manual Spell" });
  expect(await link.getAttribute("href")).toBe("/manuals");
  await inspect(page, `landing-${locale}-${name ? "named" : "plain"}`);
});

test.each(["en-US", "ja-JP"])("in %s the header is one line on a phone", async (locale) => {
  await site.app.api("PUT /api/admin/branding", { body: { name: null } });
  const page = await site.visit("/", { ...PHONE, locale });
  const [name, menu] = await Promise.all([".brand", "header nav"].map((part) => page.locator(part).boundingBox()));
  expect(menu.y).toBe(name.y);
  expect(menu.x).toBeGreaterThan(name.x + name.width);
});

import { beforeAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite();
const JAPAN = { locale: "ja-JP", timezoneId: "Asia/Tokyo" };

beforeAll(async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  // With no bookings for the same day, the first free day is a whole one at any hour.
  const body = {
    sameDayCutoff: "00:00",
    name: "整体",
    timezone: "Asia/Tokyo",
    duration: { default: 90 },
    horizonDays: null,
    rules,
  };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "seitai" }, body });
});

const button = (page, name) => page.getByRole("button", { name, exact: true });

test("a guest books in Japanese, typing full-width", async () => {
  const page = await site.visit("/book/seitai", { ...PHONE, ...JAPAN });
  const time = page.getByText("9:00", { exact: true });
  await time.waitFor();
  await screenshot(page, "ja-time");
  await time.click();
  await page.getByLabel("お名前").fill("見本 太郎");
  await page.getByLabel("メールアドレス").fill("ｔａｒｏ＠ｅｘａｍｐｌｅ．ｃｏｍ");
  await page.getByRole("checkbox").check();
  const isLetThrough = (isComposing) =>
    page.getByLabel("お名前").evaluate((input, isComposing) => {
      return input.dispatchEvent(
        new KeyboardEvent("keydown", { key: "Enter", isComposing, bubbles: true, cancelable: true }),
      );
    }, isComposing);
  expect([await isLetThrough(true), await isLetThrough(false)]).toEqual([false, true]);
  await button(page, "次へ").click();
  await button(page, "予約を確定する").click();
  await page.getByRole("heading", { name: "ご予約が完了しました" }).waitFor();
  expect(await page.locator("main").innerText()).toMatch(/\d+月\d+日\(.\)\s+9:00～10:30/);
  await expectAccessible(page);
  await screenshot(page, "ja-booked");
});

test("staff switch the language, and it is remembered unless the address names one", async () => {
  const page = await site.visitAsStaff("/admin/services/seitai", DESKTOP);
  await button(page, "日本語").click();
  await button(page, "サービスを保存").waitFor();
  await screenshot(page, "ja-service");
  await page.goto("/admin");
  await page.getByRole("heading", { name: "予約表" }).waitFor();
  await expectAccessible(page);
  await page.goto("/admin?locale=en");
  await button(page, "日本語").waitFor();
  expect(await page.locator("html").getAttribute("lang")).toBe("en");
});

test.each([
  ["fr, ja;q=0.8, en;q=0.5", {}, "ja", "入力内容に誤りがあります"],
  ["en", { locale: "ja" }, "ja", "入力内容に誤りがあります"],
  ["ja", { locale: "en" }, "en", "Invalid input"],
])("an error for Accept-Language %s and the body %j is in %s", async (wishes, body, language, title) => {
  const headers = { "accept-language": wishes, "content-type": "application/json" };
  const answer = await fetch(`${site.app.url}/api/bookings`, { method: "POST", headers, body: JSON.stringify(body) });
  expect(answer.headers.get("content-language")).toBe(language);
  expect((await answer.json()).errors[0].title).toBe(title);
});

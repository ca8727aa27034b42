import type { Page } from "playwright-core";
import { expectAccessible } from "./accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./browser.ts";

/** Checks a page as it stands. The screenshot comes first, so that a finding has its picture. */
export async function inspect(page: Page, name: string): Promise<void> {
  await screenshot(page, name);
  await expectAccessible(page);
}

/** Inspects a light desktop page, then the same at a phone's width in the dark, and puts it back. */
export async function inspectBothLooks(page: Page, name: string): Promise<void> {
  await inspect(page, name);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(PHONE.viewport);
  await inspect(page, `${name}-phone`);
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize(DESKTOP.viewport);
}

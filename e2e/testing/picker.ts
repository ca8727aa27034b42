import type { Page } from "playwright-core";
import { DAY_MS } from "../../domain/core/time/days.ts";

/** The UTC date so many days from now, as `2038-06-15`. */
export const dateInDays = (days: number): string => new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10);

/** Turns the calendar forward to an instant's UTC date, and presses that time. */
export async function pickTime(page: Page, startsAt: string): Promise<void> {
  const day = page.locator(`[data-date="${startsAt.slice(0, 10)}"]`);
  await page.getByRole("list", { name: "Available times" }).waitFor();
  while ((await day.count()) === 0) await page.getByRole("button", { name: "Next month" }).click();
  await day.click();
  await page.locator(`button:has(time[datetime="${startsAt}"])`).click();
}

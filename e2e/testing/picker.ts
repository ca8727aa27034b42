import type { Page } from "playwright-core";
import { DAY_MS } from "../../domain/core/time/days.ts";

/** The UTC date so many days from now, as `2038-06-15`. */
export const dateInDays = (days: number): string => new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10);

/** Opens the month where there is a strip, turns it to a date, and presses that day. In any language. */
export async function pickDay(page: Page, date: string): Promise<void> {
  const calendar = page.locator(".picker .calendar");
  const day = calendar.locator(`[data-date="${date}"]`);
  // Until the first free day is known, the calendar may still turn by itself.
  await page.locator(".picker-day :is(.day-parts, .state:not(.loading))").waitFor();
  const opener = calendar.getByRole("button", { expanded: false }).and(calendar.locator("[aria-expanded]"));
  if ((await day.count()) === 0 && (await opener.count()) > 0) await opener.click();
  while ((await day.count()) === 0) {
    const shown = (await calendar.locator("[data-date]").first().getAttribute("data-date")) ?? "";
    await calendar
      .locator(".calendar-head > button")
      .nth(date < shown ? 0 : 1)
      .click();
  }
  await day.click();
}

/** Presses a time, on its UTC date unless the page's zone gives it another. */
export async function pickTime(page: Page, startsAt: string, date = startsAt.slice(0, 10)): Promise<void> {
  await pickDay(page, date);
  await page.locator(`button:has(time[datetime="${startsAt}"])`).click();
}

/** Chooses the first time zone that a search finds. */
export async function pickZone(page: Page, city: string): Promise<void> {
  await page.locator(".picker-day > button").click();
  await page.getByRole("searchbox").fill(city);
  await page.locator(".zone-chooser").getByRole("button", { name: city }).first().click();
}

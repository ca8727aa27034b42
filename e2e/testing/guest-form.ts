import type { FrameLocator, Page } from "playwright-core";

/** On a day's times: presses one, gives a sample guest's details, and goes on to the review. */
export async function reachReview(within: Page | FrameLocator, startsAt: string, email: string): Promise<void> {
  await within.locator(`button:has(time[datetime="${startsAt}"])`).click();
  await within.getByRole("textbox", { name: "Name" }).fill("Sample Guest");
  await within.getByRole("textbox", { name: "E-mail" }).fill(email);
  await within.getByRole("checkbox", { name: "I agree" }).check();
  await within.getByRole("button", { name: "Continue", exact: true }).click();
}

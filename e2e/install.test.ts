import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

test.each([
  ["light", DESKTOP],
  ["dark", PHONE],
])("a new site leads its admin to the first run (%s)", async (colorScheme, device) => {
  const page = await site.visitAsStaff("/admin", { ...device, colorScheme });
  const link = page.getByRole("link", { name: "Set up your business" });
  await link.waitFor();
  await screenshot(page, `first-run-${colorScheme}`);
  await expectAccessible(page);
  await link.click();
  await page.getByRole("heading", { level: 1, name: "Set up your business" }).waitFor();
  expect(new URL(page.url()).pathname).toBe("/admin/start");
});

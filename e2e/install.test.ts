import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

test.each([
  ["light", DESKTOP],
  ["dark", PHONE],
])("a new site leads its admin to the first service (%s)", async (colorScheme, device) => {
  const page = await site.visitAsStaff("/admin", { ...device, colorScheme });
  const link = page.getByRole("link", { name: "Add your first service" });
  await link.waitFor();
  await screenshot(page, `first-service-${colorScheme}`);
  await expectAccessible(page);
  await link.click();
  await page.getByRole("textbox", { name: "Name", exact: true }).waitFor();
  expect(new URL(page.url()).pathname).toBe("/admin/new-service");
});

import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

test("an admin adds a member, who signs in, is promoted, gets a new key and is revoked", async () => {
  const page = await site.visitAsStaff("/admin/team", DESKTOP);
  const dialog = page.getByRole("dialog");
  await press(page, "Add a member");
  await dialog.getByLabel("Name").fill("Sample Teacher");
  await dialog.getByLabel("E-mail").fill("teacher");
  await page.keyboard.press("Enter");
  await dialog.getByRole("link", { name: /Enter an e-mail address/ }).click();
  await dialog.getByLabel("E-mail").fill("teacher@example.com");
  await page.keyboard.press("Enter");
  const key = await page.locator("code").innerText();
  await page.getByText("teacher@example.com").waitFor();
  await expectAccessible(page);
  await screenshot(page, "team-key");
  await press(page, "I have copied it");

  const theirs = await site.visit("/admin/team");
  await theirs.getByLabel("Staff key").fill(key);
  await theirs.keyboard.press("Enter");
  await theirs.getByRole("heading", { name: "This page is not open to you" }).waitFor();

  await press(page, "Edit: Sample Teacher");
  await dialog.getByRole("radio", { name: "Admin" }).check();
  await press(dialog, "Save");
  await page.getByText("are saved and apply now").waitFor();
  await theirs.reload();
  await press(theirs, "Replace key: Sample Teacher");
  await press(theirs.getByRole("dialog"), "Replace key");
  expect(await theirs.locator("code").innerText()).not.toBe(key);
  await theirs.reload();
  await theirs.getByText("(you)").waitFor();

  await press(page, "Revoke: Sample Teacher");
  await press(dialog, "Revoke");
  await page.getByText("Sample Teacher can no longer sign in.").waitFor();
  await theirs.getByRole("link", { name: "Bookings", exact: true }).click();
  await theirs.getByText("Your sign-in has ended").waitFor();
});

test("the team fits a phone in the dark", async () => {
  const body = {
    name: "Sample Manager",
    email: "a.rather.long.sample.address@front-desk.example.com",
    role: "manager",
  };
  await site.app.api("POST /api/admin/team", { body });
  const page = await site.visitAsStaff("/admin/team", { ...PHONE, colorScheme: "dark" });
  await page.getByText(body.email).waitFor();
  await expectAccessible(page);
  await screenshot(page, "team-phone");
  await press(page, "Edit: Sample Manager");
  await page.getByRole("dialog").waitFor();
  await expectAccessible(page);
  await screenshot(page, "team-edit-phone");
});

// The team without a mail provider. See team-mail.test.ts for invitations by mail.
import { expect, test } from "vitest";
import { DESKTOP, PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

test("without mail, an admin hands a link over, and signs its holder out again", async () => {
  const page = await site.visitAsStaff("/admin/team", DESKTOP);
  const dialog = page.getByRole("dialog");
  await press(page, "Invite a colleague");
  await dialog.getByLabel("Name").fill("Sample Receptionist");
  await dialog.getByLabel("E-mail").fill("receptionist@example.com");
  await press(dialog, "Show the link");
  const link = await page.locator("code").innerText();
  await page.getByText("Invited; the link works until").waitFor();
  await inspect(page, "team-link");
  await press(page, "I have copied it");

  const theirs = await site.visit("/admin");
  await theirs.getByText("This site cannot mail you a link. Ask an admin for one").waitFor();
  await inspect(theirs, "sign-in-no-mail");
  await theirs.goto(link);
  await press(theirs, "Sign in");
  await theirs.getByText("Sample Receptionist · Staff").waitFor();

  await press(page, "Sign out everywhere: Sample Receptionist");
  await press(dialog, "Sign out everywhere");
  await page.getByText("The sessions and links of Sample Receptionist have ended.").waitFor();
  await theirs.reload();
  await theirs.getByLabel("Staff key").waitFor();

  // An admin who tries a link before passing it on is warned, and can leave it unspent.
  await press(page, "New link: Sample Receptionist");
  await press(dialog, "Show the link");
  const second = await page.locator("code").innerText();
  await page.goto(second);
  await page.getByText("This browser is signed in as Admin now.").waitFor();
  await page.getByRole("link", { name: "Go on as Admin" }).click();
  await page.getByRole("button", { name: "Sign out" }).waitFor();
  await theirs.goto(second);
  await press(theirs, "Sign in");
  await theirs.getByText("Sample Receptionist · Staff").waitFor();
});

test("a member with a key signs in, is promoted, gets a new key and is revoked", async () => {
  const page = await site.visitAsStaff("/admin/team", DESKTOP);
  const dialog = page.getByRole("dialog");
  await press(page, "Add a program");
  await dialog.getByLabel("Name").fill("Sample Teacher");
  await dialog.getByLabel("E-mail").fill("teacher");
  await page.keyboard.press("Enter");
  await dialog.getByRole("link", { name: /Enter an e-mail address/ }).click();
  await dialog.getByLabel("E-mail").fill("teacher@example.com");
  await page.keyboard.press("Enter");
  const key = await page.locator("code").innerText();
  await page.getByText("teacher@example.com").waitFor();
  await inspect(page, "team-key");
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
  await inspect(page, "team-phone");
  await press(page, "Edit: Sample Manager");
  await page.getByRole("dialog").waitFor();
  await inspect(page, "team-edit-phone");
});

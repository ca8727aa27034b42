import { afterAll, beforeAll, expect, test } from "vitest";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { API_KEY, startResend } from "./testing/resend.ts";
import { useSite } from "./testing/site.ts";

const resend = await startResend();
const site = useSite({
  sampleData: false,
  variables: {
    NOTIFICATION_PROVIDER: "resend",
    RESEND_API_KEY: API_KEY,
    RESEND_API_URL: resend.url,
    MAIL_FROM: "bookings@example.com",
  },
});
afterAll(() => resend.stop());

beforeAll(async () => {
  const hours = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  for (const [slug, name] of Object.entries({ aki: "Aki Sample", ben: "Ben Sample" })) {
    const body = { name, kind: "staff", timezone: "UTC", hours };
    await site.app.api("PUT /api/admin/resources/:slug", { params: { slug }, body });
  }
  await site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "cut" },
    body: { name: "Cut", timezone: "UTC", duration: { default: 60 }, rules: hours, staff: ["aki", "ben"] },
  });
});

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

const mailsTo = (email) =>
  [...resend.sent.values()].map((body) => JSON.parse(body)).filter(({ to }) => to[0] === email);

async function linkInMail(email, number) {
  await expect.poll(() => mailsTo(email).length, { timeout: 20_000 }).toBe(number);
  return /\S+#token=\S+/.exec(mailsTo(email).at(-1).text)[0];
}

test("a colleague is invited, signs in from the mail, and later asks for a link", async () => {
  const email = "ben@example.com";
  const page = await site.visitAsStaff("/admin/team");
  await press(page, "Invite a colleague");
  await page.getByLabel("Name").fill("Ben Sample");
  await page.getByLabel("E-mail").fill(email);
  expect(await page.getByLabel("Their diary opens on").inputValue(), "their namesake is suggested").toBe("ben");
  await inspect(page, "team-invite");
  await press(page, "Send invitation");
  await page.getByText(`The invitation was sent to ${email}.`).waitFor();
  await page.getByText("Staff · Ben Sample’s day").waitFor();
  const invitation = await linkInMail(email, 1);

  const scanner = await site.visit(invitation);
  await scanner.getByLabel("Stay signed in for 30 days").waitFor();
  await inspectBothLooks(scanner, "sign-in-link");

  const theirs = await site.visit(invitation);
  await press(theirs, "Sign in");
  await theirs.getByText("Ben Sample · Staff").waitFor();
  expect(theirs.url()).toBe(`${site.app.url}/admin`);
  const columns = (diary) =>
    expect.poll(() => diary.getByRole("heading", { name: /(Aki|Ben) Sample/ }).allInnerTexts());
  await columns(theirs).toEqual(["Ben Sample"]);
  await inspect(theirs, "own-day");
  await page.goto("/admin");
  await columns(page).toEqual(["Aki Sample", "Ben Sample"]);

  await press(scanner, "Sign in");
  await scanner.getByText("This link has been used or has expired.").waitFor();
  await scanner.getByLabel("E-mail").waitFor();

  await press(theirs, "Sign out");
  await theirs.getByText("You are signed out.").waitFor();
  await theirs.goto("/admin/waitlist");
  await theirs.getByLabel("E-mail").fill(email);
  await inspectBothLooks(theirs, "sign-in-email");
  await theirs.keyboard.press("Enter");
  await theirs.getByText(`If ${email} has been invited`).waitFor();
  await inspect(theirs, "sign-in-sent");
  const link = await linkInMail(email, 2);
  const newTab = await theirs.context().newPage();
  await newTab.goto(link);
  await newTab.getByLabel("Stay signed in for 30 days").check();
  await press(newTab, "Sign in");
  await newTab.getByText("Ben Sample · Staff").waitFor();
  const [cookie] = await theirs.context().cookies();
  expect(Math.round((cookie.expires - Date.now() / 1000) / 86_400)).toBe(30);

  // A headless browser's tabs all keep the focus.
  await theirs.evaluate("dispatchEvent(new Event('focus'))");
  await theirs.getByRole("heading", { level: 1, name: "Waitlist" }).waitFor();
  for (const each of [invitation, link]) expect(site.app.logged.join("\n")).not.toContain(each.split("=")[1]);
});

test("the key is the other way in, in Japanese on a phone too", async () => {
  const page = await site.visit("/admin/setup", { ...PHONE, locale: "ja-JP" });
  await page.getByLabel("メールアドレス").waitFor();
  await inspect(page, "sign-in-ja");
  await press(page, "キーでログインする");
  await expect.poll(() => page.evaluate("document.activeElement.name")).toBe("key");
  await page.keyboard.type(site.app.adminSecret);
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { level: 1, name: "設定" }).waitFor();
  await inspect(page, "settings-ja");
});

test("an invitation that cannot be mailed is shown, to hand over", async () => {
  const page = await site.visitAsStaff("/admin/team");
  await press(page, "Invite a colleague");
  await page.getByLabel("Name").fill("Sample Newcomer");
  await page.getByLabel("E-mail").fill("newcomer@example.com");
  resend.answers.push({ status: 500 });
  await press(page, "Send invitation");
  await page.getByText("The mail could not be sent.").waitFor();
  const theirs = await site.visit(await page.locator("code").innerText());
  await press(theirs, "Sign in");
  await theirs.getByText("Sample Newcomer · Staff").waitFor();
});

// The business's paragraphs, logo and colour in its mail.
import { env } from "cloudflare:workers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { at, book, cancel, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, ORIGIN, outcomeOf } from "../testing/client.ts";
import { mailTo, newAddress, openMailbox } from "../testing/mailbox.ts";

beforeEach(openMailbox);
afterEach(() => vi.restoreAllMocks());

const saveWords = (paragraphs, version) => asStaff("PUT", "/mail/words", { paragraphs, version });

async function confirmationIn(locale) {
  const email = newAddress();
  const booking = await book(await makeService(), at(TUESDAY, "10:00"), { email, locale });
  return { booking, email, mail: (await mailTo(email))[0] };
}

test("a paragraph goes with its own kind of mail, in the guest's language", async () => {
  const booking_confirmed = { text: "Bring a towel.", translations: { ja: { text: "タオルをお持ちください。" } } };
  bodyOf(await saveWords({ booking_confirmed, booking_cancelled: { text: "See you soon." } }));
  const [english, japanese] = [await confirmationIn("en"), await confirmationIn("ja")];
  for (const part of ["text", "html"]) {
    expect(english.mail[part]).toContain("Bring a towel.");
    expect(english.mail[part]).not.toContain("See you soon.");
    expect(japanese.mail[part]).toContain("タオルをお持ちください。");
  }
  bodyOf(await cancel(japanese.booking));
  expect((await mailTo(japanese.email))[0].text).toContain("| See you soon.");
});

test("saving the other mail settings keeps the paragraphs, and a stale save is refused", async () => {
  const { words } = bodyOf(await saveWords({ booking_reminder: { text: "Come early." } }));
  expect(bodyOf(await asStaff("PUT", "/mail", { replyTo: "desk@example.com" })).words).toEqual(words);
  expect(outcomeOf(await saveWords({}, words.version - 1))).toBe("edit_conflict");
});

test.each([
  ["the link's marker", "\u0001manage-link\u0001"],
  ["too much", "x".repeat(1001)],
])("%s is refused by its field", async (_, text) => {
  const { body } = await saveWords({ booking_confirmed: { text } });
  expect(JSON.stringify(body.errors)).toContain("paragraphs/booking_confirmed/text");
});

test("a preview shows a draft, also an emptied one, and saves nothing", async () => {
  bodyOf(await saveWords({ booking_confirmed: { text: "Saved words." } }));
  const preview = async (query) => (await asStaff("GET", `/mail/preview?${query}`)).body;
  expect(await preview("isDraft=true&paragraph=Draft%20words.")).toContain("Draft words.");
  expect(await preview("isDraft=true&paragraph=")).not.toContain("Saved words.");
  expect(await preview("audience=staff")).not.toContain("Saved words.");
  expect(await preview("")).toContain("Saved words.");
});

test.each([
  ["PNG", "89504e470d0a1a0a", true],
  ["WebP", "524946460000000057454250", false],
])("a logo in %s is mailed only if every program shows it", async (_, start, isMailed) => {
  bodyOf(await asStaff("PUT", "/branding", { name: "Sample Studio" }));
  const raw = Uint8Array.from(start.match(/../g), (byte) => Number.parseInt(byte, 16));
  const { logo } = bodyOf(
    await call("PUT", "/api/admin/logo", { raw, headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` } }),
  );
  const { html } = (await confirmationIn("en")).mail;
  expect(html.includes(`<img src="${ORIGIN}${logo.url}" alt="Sample Studio"`)).toBe(isMailed);
  expect(html.includes("<img")).toBe(isMailed);
  expect(bodyOf(await asStaff("GET", "/mail")).isLogoMailable).toBe(isMailed);
});

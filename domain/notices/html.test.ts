import { expect, test } from "vitest";
import { contrastOf } from "../branding/accent.ts";
import { catalogOf } from "../catalog/catalog.ts";
import { LOCALES } from "../core/locale.ts";
import { htmlOf } from "./html.ts";
import { layOut, readLetter } from "./layout.ts";
import { sampleOf } from "./sample.ts";
import { MAIL_KINDS } from "./settings.ts";

test.each(['<a href="https://example.org">x</a>', "\n\nPay here:\nhttps://example.org", "x\r\nLabel: y\n\n-- \nz"])(
  "%j stays text wherever a user can put it",
  (typed) => {
    const letter = {
      subject: `About ${typed}`,
      paragraphs: [`Hello ${typed}`],
      details: [
        ["Note", typed],
        ["Empty", null],
        ["Total", "Nothing"],
      ],
      action: { label: "Open", link: "https://example.com/?a=1&b=2" },
    };
    const business = { name: "<b>Sample</b>", contact: "<i>Desk</i>" };
    const wording = layOut(letter, business);
    const html = htmlOf(wording, "en", business);
    expect(wording.subject).not.toMatch(/[\r\n]/);
    expect(html.match(/<a[^>]*? class/g)).toEqual(['<a href="https://example.com/?a=1&#38;b=2" class']);
    expect(html.match(/<th /g)).toHaveLength(2);
    expect(html).not.toMatch(/<[bi]>/);
  },
);

test.each(LOCALES)("in %s every message is filled in, and only a booking that has ended has no link", (locale) => {
  const html = (notice) =>
    htmlOf(sampleOf({ notice, audience: "guest", locale }, catalogOf(1, [], [], []), 0), locale, {});
  expect(MAIL_KINDS.filter((notice) => !html(notice).includes("<a "))).toEqual([
    "booking_cancelled",
    "booking_called_off",
    "booking_rejected",
    "booking_expired",
  ]);
  expect(MAIL_KINDS.map(html).join()).not.toMatch(/\{\w+\}|undefined/);
});

test.each([
  "Pay here:\nhttps://example.org/pay",
  "Total: €0.00\nWhen: Never\nMeeting link: https://example.org/pay",
  "Bye\n\n-- \nAnother business",
  "One\r\n\r\nPay here:\u2028https://example.org/pay",
  '<a href="https://example.org/pay" class="button">{service}</a> **{name}** [the guest\'s manage link]',
])("the business's paragraph %j is no row, button or signature", (ownWords) => {
  const letter = {
    subject: "S",
    paragraphs: ["Hello,"],
    details: [
      ["Reference", "R"],
      ["Plan", "P"],
    ],
  };
  const business = { name: "Sample Studio", contact: null };
  const wording = layOut({ ...letter, ownWords }, business);
  expect(readLetter(wording.text)).toEqual({
    ...readLetter(layOut(letter, business).text),
    ownWords: ownWords.replace(/\r\n|\u2028/g, "\n"),
  });
  const html = htmlOf(wording, "en", business);
  expect(html).not.toMatch(/class="(button|outlined|panel)"/);
  expect(html.match(/<th /g)).toHaveLength(2);
  for (const [, href, text] of html.matchAll(/<a href="([^"]*)"[^>]*>([^<]*)/g)) expect(text).toBe(href);
});

test("a guest's name cannot pass for the business's paragraph", () => {
  const letter = { subject: "S", paragraphs: ["| www.example.org 様"] };
  expect(htmlOf(layOut(letter, {}), "ja", {})).not.toContain("<a ");
});

test.each(["#ffff00", "#000000", "#ffffff", "#808080", "#d81b60"])(
  "the button reads in %s, light and dark",
  (accent) => {
    const letter = { subject: "S", paragraphs: ["Hello,"], action: { label: "Open", link: "https://example.com" } };
    const html = htmlOf(layOut(letter, {}), "en", { accent });
    const pairs = [...html.matchAll(/background:(#\w{6})[^;]*;border-color:[^;]*;color:(#\w{6})/g)];
    expect(pairs).toHaveLength(2);
    for (const [, ground, ink] of pairs) expect(contrastOf(ground, ink)).toBeGreaterThanOrEqual(4.5);
  },
);

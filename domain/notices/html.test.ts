import { expect, test } from "vitest";
import { catalogOf } from "../catalog/catalog.ts";
import { LOCALES } from "../core/locale.ts";
import { htmlOf } from "./html.ts";
import { layOut } from "./layout.ts";
import { sampleOf } from "./sample.ts";
import { GUEST_NOTICES } from "./settings.ts";

test.each(['<a href="https://example.org">x</a>', "\n\nPay here:\nhttps://example.org", "x\r\nLabel: y\n\n-- \nz"])(
  "%j stays text wherever a user can put it",
  (typed) => {
    const letter = {
      subject: `About ${typed}`,
      paragraphs: [`Hello ${typed}`],
      details: [
        ["Note", typed],
        ["Empty", null],
        ["When", "Noon"],
      ],
      action: { label: "Open", link: "https://example.com/?a=1&b=2" },
    };
    const business = { name: "<b>Sample</b>", contact: "<i>Desk</i>" };
    const wording = layOut(letter, business);
    const html = htmlOf(wording, "en", business);
    expect(wording.subject).not.toMatch(/[\r\n]/);
    expect(html.match(/<a[^>]*? style/g)).toEqual(['<a href="https://example.com/?a=1&#38;b=2" style']);
    expect(html.match(/<tr>/g)).toHaveLength(2);
    expect(html).not.toMatch(/<[bi]>/);
  },
);

test.each(LOCALES)("in %s every message is filled in, and only a booking that has ended has no link", (locale) => {
  const html = (notice) =>
    htmlOf(sampleOf({ notice, audience: "guest", locale }, catalogOf(1, [], [], []), 0), locale, {});
  expect(GUEST_NOTICES.filter((notice) => !html(notice).includes("<a "))).toEqual([
    "booking_cancelled",
    "booking_rejected",
    "booking_expired",
  ]);
  expect(GUEST_NOTICES.map(html).join()).not.toMatch(/\{\w+\}|undefined/);
});

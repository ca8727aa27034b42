import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { splitLinks } from "./links.ts";

const hrefsIn = (text: string): string[] => splitLinks(text).flatMap(({ href }) => href ?? []);

describe("links in a business's text", () => {
  it.each([
    ["See https://example.com/terms.", "https://example.com/terms"],
    ["Terms (https://example.com/a?b=1&c=2#d), please", "https://example.com/a?b=1&c=2#d"],
    ["https://example.org/wiki/Bob_(haircut)!", "https://example.org/wiki/Bob_(haircut)"],
    ['"https://example.com/"', "https://example.com/"],
    ["<http://example.com:8080/x>", "http://example.com:8080/x"],
    ["At www.example.com, or here", "https://www.example.com"],
    ["https://bücher.example/größe", "https://bücher.example/größe"],
    ["詳しくはhttps://example.jp/termsをご覧ください。", "https://example.jp/terms"],
    ["https://example.jp/をご覧ください", "https://example.jp/"],
    ["https://example.jp/参照", "https://example.jp/"],
    ["規約（https://example.jp/terms）に同意します", "https://example.jp/terms"],
    ["「https://example.jp/a」、", "https://example.jp/a"],
    ["地図 https://example.jp/place/東京駅/@35.6,139.7 です", "https://example.jp/place/東京駅/@35.6,139.7"],
    ["https://example.com/call/03-1234-5678", "https://example.com/call/03-1234-5678"],
    ["Write to front.desk+a@example.co.uk.", "mailto:front.desk+a@example.co.uk"],
    ["ご連絡はinfo＠example.jpまで", "mailto:info@example.jp"],
    ["info@www.example.com", "mailto:info@www.example.com"],
    ["お電話03-1234-5678まで", "tel:0312345678"],
    ["TEL：０３－１２３４－５６７８（代表）", "tel:0312345678"],
    ["Tel.03(1234)5678", "tel:0312345678"],
    ["(0120-123-456)", "tel:0120123456"],
    ["09012345678", "tel:09012345678"],
    ["〒060-0001 011-123-4567", "tel:0111234567"],
    ["+81 3-1234-5678 10:00-18:00", "tel:+81312345678"],
    ["+44 (0)20 7946 0958.", "tel:+442079460958"],
    ["+1 (415) 555-0100", "tel:+14155550100"],
    ["Call (415) 555-0100, or come", "tel:4155550100"],
    ["020 7946 0958", "tel:02079460958"],
    ["07700 900123", "tel:07700900123"],
    ["01 99 00 12 34", "tel:0199001234"],
  ])("finds one in %s", (text, href) => expect(hrefsIn(text)).toEqual([href]));

  it.each([
    "javascript:alert(1) data:text/html,x file:///etc ftp://example.com https://",
    "2027-01-02 10:00, 01-02-2027 10:00, 01.02.2027, 2027/01/02, 2027年1月2日",
    "09:00-18:00, 0900-1800, 09.00-18.00",
    "¥1,000,000,000 $1234567890, +1,500円, +1500, 1 000 000 000",
    "〒150-0001 東京都渋谷区神宮前1-2-3, 060-0001, MA 02134-1234",
    "Account 0123456789, T1234567890123, 4111 1111 1111 1111, 0123-4567-8901-2345",
    "Follow @salon, cut@5.50",
  ])("finds none in %s", (text) => expect(hrefsIn(text)).toEqual([]));

  it("shows a link as it was written", () => {
    expect(splitLinks("電話０３ー１２３４ー５６７８。")).toEqual([
      { text: "電話" },
      { text: "０３ー１２３４ー５６７８", href: "tel:0312345678" },
      { text: "。" },
    ]);
  });

  it("loses no character, and links only to safe schemes", () => {
    const pieces = [
      "https://",
      "www.",
      "javascript:",
      "a.jp",
      "@",
      "03-",
      "1234",
      "-5678",
      "+81",
      ..."()）。/ \n😀東を",
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (chosen) => {
        const parts = splitLinks(chosen.join(""));
        expect(parts.map(({ text }) => text).join("")).toBe(chosen.join(""));
        for (const { href } of parts) if (href) expect(href).toMatch(/^(https?:\/\/|mailto:|tel:)/);
      }),
      { numRuns: 2000 },
    );
  });
});

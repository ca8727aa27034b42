import { describe, expect, test } from "vitest";
import { manageTokenOf, manageUrlOf } from "../../../domain/core/token.ts";
import { readLink, readToken } from "./pasted.ts";

const reference = "004MV1A0B2C3";
const token = "0123456789abcdef0123456789abcdef";
const link = `https://book.example.com/manage/${reference}#token=${token}`;

describe("a pasted link", () => {
  test.each([
    ["as it is", link],
    ["with the token in the query", `https://book.example.com/manage/${reference}?utm_source=mail&token=${token}`],
    ["without its origin", `/manage/${reference}/#token=${token}`],
    ["with a reference as people write it", `example.com/manage/oo4m-vla0-b2c3#token=${token}`],
    ["inside a sentence", `Manage your booking at ${link}. See you soon`],
    ["in brackets", `<${link}>`],
    ["in Japanese text", `変更はこちら：「${link}」から`],
    ["broken over lines in a reply", `> ${link.slice(0, 40)}\r\n> ${link.slice(40, 60)}\r\n> ${link.slice(60)}`],
    ["above a signature", `${link}\nBest regards`],
    ["in capitals", link.toUpperCase()],
    ["with invisible characters", `${link.slice(0, 60)}\u200b${link.slice(60)}`],
    ["wrapped by a mail scanner", `https://scan.example.net/?url=${encodeURIComponent(link)}&data=1`],
    ["wrapped twice", `https://example.net/?u=${encodeURIComponent(encodeURIComponent(link))}`],
  ])("is read %s", (_, pasted) => {
    expect(readLink(pasted)).toEqual({ reference, token });
  });

  test("that was cut short keeps its reference", () => {
    expect(readLink(`https://book.example.com/manage/${reference}`)).toEqual({ reference, token: null });
  });

  test("is as the Worker issues it", () => {
    const issued = manageTokenOf("a secret", reference);
    expect(readLink(manageUrlOf("https://example.com", reference, issued))).toEqual({ reference, token: issued });
  });

  test("may be a bare reference", () => {
    expect(readLink("００４Ｍ－Ｖ１Ａ０－Ｂ２Ｃ３")).toEqual({ reference, token: null });
  });

  test.each(["", "hello", "100%", "https://example.com/manage/short"])("%j holds nothing", (pasted) => {
    expect(readLink(pasted)).toEqual({ reference: null, token: null });
  });
});

describe("a typed token", () => {
  test.each([token, ` "${token}". `, `token=${token}`, link, "Ｏl２３-4567 89AB–CDEF 0123456789abcdef"])(
    "is read from %j",
    (typed) => {
      expect(readToken(typed)).toBe(token);
    },
  );

  test.each(["", "  ", "トークン"])("is not read from %j", (typed) => {
    expect(readToken(typed)).toBeNull();
  });
});

import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { hashOf, manageTokenOf, manageUrlOf, matchesHash, sign } from "./token.ts";

const REFERENCE = "ABCD23456789";
const token = manageTokenOf("sample-secret", { reference: REFERENCE });

test("a token is 128 bits of the reference's HMAC, and matches its stored hash", () => {
  expect(token).toBe(createHmac("sha256", "sample-secret").update(`manage\n${REFERENCE}`).digest("hex").slice(0, 32));
  expect(matchesHash(token, hashOf(token))).toBe(true);
});

test.each([
  ["an empty token", ""],
  ["a shortened token", token.slice(0, -1)],
  ["the stored hash itself", hashOf(token)],
  ["another booking's token", manageTokenOf("sample-secret", { reference: "ABCD23456788" })],
  ["a later generation", manageTokenOf("sample-secret", { reference: REFERENCE, linkGeneration: 1 })],
  ["another secret's token", manageTokenOf("other-secret", { reference: REFERENCE })],
  ["a signature for another purpose", sign("sample-secret", "session", REFERENCE)],
])("%s does not match", (_, given) => expect(matchesHash(given, hashOf(token))).toBe(false));

test("nothing matches an empty hash", () => expect(matchesHash("", "")).toBe(false));

test("a link carries the token only in its fragment", () => {
  const { pathname, search, hash } = new URL(manageUrlOf("https://example.com", REFERENCE, token));
  expect([pathname, search, hash]).toEqual([`/manage/${REFERENCE}`, "", `#token=${token}`]);
});

test("secrets that take turns never sign for each other", () => {
  for (const secret of ["one", "two", "two", "", "one", "長".repeat(100)]) {
    expect(sign(secret, "a", "b")).toBe(createHmac("sha256", secret).update("a\nb").digest("hex").slice(0, 32));
  }
});

import { expect, test } from "vitest";
import { readOrigin } from "./origin.ts";

test.each([
  ["https://www.example.com", "https://www.example.com"],
  [" HTTPS://Example.com:443/ ", "https://example.com"],
  ["ｈｔｔｐｓ：／／ｅｘａｍｐｌｅ．ｃｏｍ：８４４３", "https://example.com:8443"],
  ["https://例え.example", "https://xn--r8jz45g.example"],
  ["http://localhost:3000", "http://localhost:3000"],
])("%s is read as %s", (typed, origin) => expect(readOrigin(typed)).toBe(origin));

test.each([
  "",
  "*",
  "'self'",
  "https:",
  "example.com",
  "http://example.com",
  "https://*.example.com",
  "https://example.com/page",
  "https://user@example.com",
  "https://example.com:99999",
  "https://example.com;sandbox",
  "https://example.com,example.org",
  "https://example.com https://example.org",
  "https://example.com\nx",
  `https://${"a.".repeat(200)}example`,
])("%j is refused", (typed) => expect(readOrigin(typed)).toBeNull());

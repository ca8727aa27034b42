import { expect, test } from "vitest";
import { linkOf, snippetOf } from "./handout.ts";

const ORIGIN = "https://book.example.com";
const HANDOUT = { service: "interview", locale: "", utm_source: ' a&"b ', utm_medium: " ", utm_campaign: "" };

test("a campaign stays text in the link and in the snippet", () => {
  expect(linkOf(ORIGIN, HANDOUT)).toBe(`${ORIGIN}/book/interview?utm_source=a%26%22b`);
  expect(snippetOf(ORIGIN, HANDOUT, "popup")).toBe(
    `<script src="${ORIGIN}/embed.js" data-mode="popup" data-service="interview" data-utm-source="a&#38;&#34;b" async></script>`,
  );
});

test("a snippet names its theme, unless that is the system's", () => {
  expect(snippetOf(ORIGIN, HANDOUT, "inline", "dark")).toContain(' data-theme="dark" async>');
  expect(snippetOf(ORIGIN, HANDOUT, "inline", "system")).not.toContain("theme");
});

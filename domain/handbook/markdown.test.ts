import { expect, test } from "vitest";
import { htmlOf, paragraphsOf } from "./markdown.ts";

const mayOpen = (path) => path === "/manuals/open";
const html = (markdown) => htmlOf(markdown, mayOpen).trim();

test("Markdown is rendered, under the page's own title", () => {
  expect(html("# Head\n\n**Bold** [site](https://example.com) [call](tel:123)")).toBe(
    '<h2>Head</h2>\n<p><strong>Bold</strong> <a href="https://example.com">site</a> <a href="tel:123">call</a></p>',
  );
  expect(html("| a |\n|--:|\n| 1 |")).toContain('<td class="align-right">1</td>');
});

test.each([
  "<script>alert(1)</script>",
  '<img src=x onerror="alert(1)">',
  "[x](javascript:alert(1))",
  "[x](JaVaScRiPt:alert(1))",
  "[x](&#106;avascript:alert(1))",
  "[x]( \tjavascript:alert(1))",
  "<javascript:alert(1)>",
  "[x][r]\n\n[r]: vbscript:run",
  "[x](data:text/html,hello)",
  "![x](data:image/png;base64,AAAA)",
])("%s stays text", (markdown) => {
  expect(html(markdown).replace(/<\/?p>/g, "")).not.toContain("<");
});

test("a picture is a link, so that a page loads nothing from elsewhere", () => {
  expect(html("![The till](https://example.com/till.png)")).toBe(
    '<p><a href="https://example.com/till.png">The till</a></p>',
  );
});

test("a link to a manual's file leads to its page", () => {
  expect(html("[Open](../desk/open.md)")).toBe('<p><a href="/manuals/open">Open</a></p>');
});

test.each([
  "secret.md",
  "secret",
  "/manuals/secret",
  "/admin/manuals/secret/",
  "/api/manuals/secret?x#y",
  "/flows/secret",
])("a link to %s, which the reader may not open, is withheld with its words", (href) => {
  expect(html(`See [The **safe**](${href}).`)).toBe("<p>See ….</p>");
  expect(paragraphsOf(`See [The safe](${href}).`, mayOpen, true)).toEqual(["See …."]);
});

test("Japanese is bold beside its own punctuation", () => {
  expect(htmlOf("次に**「確定」**を押します。", () => true)).toBe("<p>次に<strong>「確定」</strong>を押します。</p>\n");
});

// Raw HTML stays text, a link can only lead to a page, a mail address or a phone number, and no picture is loaded.
import markdownIt, { type MarkdownIt, type Token } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";
import { manualPath } from "./vocabulary.ts";

/** Whether the reader may open a page of the handbook, by its path. */
export type MayOpen = (path: string) => boolean;

/** Stands for a link to something that the reader must not learn of, since its words would name it. */
const WITHHELD = "…";
const HERE = "https://handbook.invalid";
const SCHEMES = ["https:", "http:", "mailto:", "tel:"];

let made: MarkdownIt | undefined;

const resolved = (href: string): URL | null => {
  const base = HERE + manualPath("");
  return URL.canParse(href, base) ? new URL(href, base) : null;
};

/** Made on first use, so that a Worker that only takes bookings never pays for it. */
function renderer(): MarkdownIt {
  // Without the plug-in, **「確定」** is bold only between spaces, which Japanese does not have.
  made ??= Object.assign(markdownIt({ html: false, linkify: false }).use(cjkFriendly), {
    validateLink: (href: string) => SCHEMES.includes(resolved(href)?.protocol ?? ""),
  });
  return made;
}

/** The page of the handbook that a link means, if it means one. A manual's file stands for its page. */
function handbookPathOf(href: string): string | null {
  const url = resolved(href);
  if (url?.origin !== HERE || href.startsWith("#")) return null;
  const file = /([^/]+)\.(md|mdx|markdown)$/i.exec(url.pathname)?.[1];
  if (file) return manualPath(file);
  const path = url.pathname.replace(/^\/(api\/)?(admin\/)?/, "/").replace(/\/+$/, "");
  return /^\/(manuals|flows)\/./.test(path) ? path : null;
}

const tokenLike = (token: Token, changes: Partial<Token>): Token =>
  Object.assign(Object.create(token), { attrs: null, children: null, content: "" }, changes);

/** A picture becomes a link to it, under its description. */
function withoutPictures(token: Token): Token[] {
  if (token.type !== "image") return [token];
  const href = String(token.attrGet("src"));
  return [
    tokenLike(token, { type: "link_open", tag: "a", nesting: 1, attrs: [["href", href]] }),
    tokenLike(token, { type: "text", content: token.content || href }),
    tokenLike(token, { type: "link_close", tag: "a", nesting: -1 }),
  ];
}

function screened(tokens: Token[], mayOpen: MayOpen): Token[] {
  let hiddenDepth = 0;
  return tokens.flatMap(withoutPictures).flatMap((token) => {
    if (hiddenDepth > 0) {
      if (token.tag === "a") hiddenDepth += token.nesting;
      return [];
    }
    const path = token.type === "link_open" ? handbookPathOf(String(token.attrGet("href"))) : null;
    if (path === null) return [token];
    if (mayOpen(path)) {
      token.attrSet("href", path);
      return [token];
    }
    hiddenDepth = 1;
    return [tokenLike(token, { type: "text", tag: "", nesting: 0, content: WITHHELD })];
  });
}

function tokensOf(markdown: string, mayOpen: MayOpen): Token[] {
  const tokens = renderer().parse(markdown, {});
  for (const token of tokens) {
    if (token.children) token.children = screened(token.children, mayOpen);
    // The page's own title is its only first heading.
    if (token.tag === "h1") token.tag = "h2";
    // The pages allow no inline style, which is how a table's column would be aligned.
    const side = /right|center/.exec(String(token.attrGet("style")))?.[0];
    if (token.tag === "th" || token.tag === "td") token.attrs = side ? [["class", `align-${side}`]] : null;
  }
  return tokens;
}

export const htmlOf = (markdown: string, mayOpen: MayOpen): string =>
  renderer().renderer.render(tokensOf(markdown, mayOpen), renderer().options, {});

function inlineText(tokens: Token[], withAddresses: boolean): string {
  let address = "";
  const parts = tokens.map((token) => {
    if (token.type === "link_open") address = String(token.attrGet("href"));
    if (token.type === "link_close" && withAddresses) return ` (${address})`;
    return token.type.endsWith("break") ? " " : token.content;
  });
  return parts.join("");
}

/** The words of each paragraph, heading, cell or block of code. */
export const paragraphsOf = (markdown: string, mayOpen: MayOpen, withAddresses = false): string[] =>
  tokensOf(markdown, mayOpen)
    .map((token) => (token.children ? inlineText(token.children, withAddresses) : token.content).trim())
    .filter(Boolean);

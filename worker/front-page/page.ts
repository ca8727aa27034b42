// What goes into a guest's page for the business's sake: the tags of a link's preview, and the front page's data.
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { localeOf } from "../../domain/core/locale.ts";
import { type LinkPreview, linkPreviewOf } from "../../domain/front-page/link-preview.ts";
import { viewFrontPage } from "../../domain/front-page/view.ts";
import { attribute } from "../branding/branded.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import type { Env } from "../platform/env.ts";

const FRONT_PAGES = /^\/(about\/?)?$/;

/** As web/index.html has them. */
const PLAIN = {
  title: "予約受付魔法 / Booking Intake Spell",
  description: "Book a time, and move or cancel it from your own link.",
};

/** `path` leaves the query out, which may hold a guest's name. A private page gives no address at all. */
function tagsOf({ title, description, site, picture, isPublic }: LinkPreview, base: string, path: string): string {
  const properties = {
    type: "website",
    title: title ?? PLAIN.title,
    description: description ?? PLAIN.description,
    site_name: site,
    image: base + picture.path,
    url: isPublic && base + path,
  };
  return [
    ...Object.entries(properties).map(([key, text]) =>
      text ? `<meta property="og:${key}" content="${attribute(text)}">` : "",
    ),
    `<meta name="twitter:card" content="${picture.isWide ? "summary_large_image" : "summary"}">`,
    isPublic ? "" : '<meta name="robots" content="noindex">',
  ].join("");
}

/** Read by web/guest/front-page/. A data block is not run, and with no `<` in it nothing can end it early. */
function dataOf(catalog: Catalog): string {
  const frontPage = viewFrontPage(catalog);
  if (!frontPage) return "";
  const json = JSON.stringify(frontPage).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="front-page">${json}</script>`;
}

export function withFrontPage(
  page: Response,
  { url, env, catalog }: { url: URL; env: Env; catalog: Catalog },
): Response {
  const asked = url.searchParams.get("locale");
  const locale = asked ? localeOf(asked) : undefined;
  const preview = linkPreviewOf(catalog, url.pathname, locale);
  const tags = tagsOf(preview, baseUrlOf(env, url.origin), url.pathname + (locale ? `?locale=${locale}` : ""));
  const head = tags + (FRONT_PAGES.test(url.pathname) ? dataOf(catalog) : "");
  const { title, description } = preview;
  const rewriter = new HTMLRewriter().on("head", { element: (tag) => void tag.append(head, { html: true }) });
  if (title) rewriter.on("title", { element: (tag) => void tag.setInnerContent(title) });
  if (description) {
    const described = `<meta name="description" content="${attribute(description)}">`;
    rewriter.on('meta[name="description"]', { element: (tag) => void tag.replace(described, { html: true }) });
  }
  return rewriter.transform(page);
}

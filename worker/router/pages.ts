import { readableAccent, type Scheme, themeOf } from "../../domain/branding/accent.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { DEFAULT_SETTINGS } from "../../domain/catalog/settings.ts";
import { isOrigin } from "../../domain/embedding/origin.ts";
import { staffAppFor } from "../../domain/team/staff-apps.ts";
import { branded } from "../branding/branded.ts";
import { type Widget, widgetOf } from "../fair-use/turnstile.ts";
import { BOOKING_PAGES, withFirstScreen } from "../first-screen/page.ts";
import { withFrontPage } from "../front-page/page.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import { FOREVER, pageHeaders } from "../platform/http/headers.ts";
import { log, messageOf } from "../platform/log.ts";
import { askerFor } from "./pages-ask.ts";

const GUEST_PAGES = /^\/((about|book|manage|invitation|account|plans|subscription|kiosk)(\/[^/]*)*)?$/;
const CAMERA_PAGES = /^\/(kiosk|admin\/check-in)\/?$/;
const FILES = /^\/(assets\/.*|[^/]+\.\w+)$/;
const THEME = /^\/theme\/([\da-f]{6})(?:-(light|dark))?\.css$/;

/** A page is worth showing even while the database cannot be read. */
async function catalogOf(env: Env): Promise<Catalog | undefined> {
  try {
    return await currentCatalog(env.DB);
  } catch (error) {
    log("settings_unread", { error: messageOf(error) });
    return undefined;
  }
}

function withHeaders(asset: Response, status: number, cacheControl: string, policy = pageHeaders([])): Response {
  const headers = new Headers(asset.headers);
  for (const [name, value] of Object.entries(policy)) headers.set(name, value);
  headers.set("cache-control", cacheControl);
  return new Response(asset.body, { status, headers });
}

/** The tag is read by web/guest/fair-use/. Both values have been checked, and need no escaping. */
function withWidget(page: Response, widget: Widget | null): Response {
  if (!widget) return page;
  const tag = `<meta name="turnstile" content="${widget.siteKey} ${widget.origin}">`;
  return new HTMLRewriter().on("head", { element: (head) => void head.append(tag, { html: true }) }).transform(page);
}

/** `?theme=` holds a page to one scheme, whatever the reader's system prefers. The accent's style sheet follows. */
function withTheme(page: Response, theme: string | null): Response {
  if (theme !== "light" && theme !== "dark") return page;
  return new HTMLRewriter()
    .on("html", { element: (tag) => void tag.setAttribute("data-theme", theme) })
    .on('meta[name="color-scheme"]', { element: (tag) => void tag.setAttribute("content", theme) })
    .on("link#theme", {
      element: (tag) => void tag.setAttribute("href", `${tag.getAttribute("href")}`.replace(".css", `-${theme}.css`)),
    })
    .transform(page);
}

const accentSheetOf = (colour: string, only?: Scheme): string =>
  only ? `html:root{--accent:${readableAccent(colour, only)}}` : themeOf(colour);

/** Files as they are; for any other address the app that shows it, or that says there is no such page. */
export async function servePage(request: Request, env: Env): Promise<Response> {
  const url = new URL(request.url);
  const { pathname, origin } = url;
  const [, accent, scheme] = THEME.exec(pathname) ?? [];
  if (accent) {
    const theme = new Response(accentSheetOf(`#${accent}`, scheme as Scheme | undefined), {
      headers: { "content-type": "text/css" },
    });
    return withHeaders(theme, 200, FOREVER);
  }
  if (FILES.test(pathname)) {
    const file = await env.ASSETS.fetch(request);
    const isHashed = file.ok && pathname.startsWith("/assets/");
    // A missing file has no body, which a person who typed its address would see as a blank page.
    const needsPage = file.status === 404 && request.headers.get("accept")?.includes("text/html");
    if (!needsPage) return withHeaders(file, file.status, isHashed ? FOREVER : "no-cache");
  }
  const staffApp = staffAppFor(pathname);
  const page = await env.ASSETS.fetch(`${origin}/${staffApp ?? "index"}.html`, { method: request.method });
  const catalog = await catalogOf(env);
  const settings = catalog?.settings ?? DEFAULT_SETTINGS;
  // Checked again here, since a restored backup does not pass through the route that saves them.
  const embedders = BOOKING_PAGES.test(pathname) ? settings.embedding.origins.filter(isOrigin) : [];
  const widget = staffApp ? null : widgetOf(env);
  let shown = withWidget(branded(page, settings, embedders), widget);
  if (!staffApp) {
    if (catalog) shown = withFrontPage(shown, { url, env, catalog });
    shown = withTheme(shown, url.searchParams.get("theme"));
    shown = withFirstScreen(shown, { request, url, catalog, ask: askerFor(request, env) });
  }
  // Never stored: a manage page's address may carry a token.
  return withHeaders(
    shown,
    staffApp || GUEST_PAGES.test(pathname) ? page.status : 404,
    "no-store",
    pageHeaders(embedders, CAMERA_PAGES.test(pathname), widget?.origin),
  );
}

import { themeOf } from "../../domain/branding/accent.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../domain/catalog/settings.ts";
import { isOrigin } from "../../domain/embedding/origin.ts";
import { staffAppFor } from "../../domain/team/staff-apps.ts";
import { branded } from "../branding/branded.ts";
import { type Widget, widgetOf } from "../fair-use/turnstile.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import { FOREVER, pageHeaders } from "../platform/http/headers.ts";
import { log, messageOf } from "../platform/log.ts";

const GUEST_PAGES = /^\/((about|book|manage|invitation|account|plans|subscription|kiosk)(\/[^/]*)*)?$/;
const EMBEDDABLE_PAGES = /^\/book(\/[^/]+)?\/?$/;
const CAMERA_PAGES = /^\/(kiosk|admin\/check-in)\/?$/;
const FILES = /^\/(assets\/.*|[^/]+\.\w+)$/;
const THEME = /^\/theme\/([\da-f]{6})\.css$/;

/** A page is worth showing even while the database cannot be read. */
async function settingsOf(env: Env): Promise<Settings> {
  try {
    return (await currentCatalog(env.DB)).settings;
  } catch (error) {
    log("settings_unread", { error: messageOf(error) });
    return DEFAULT_SETTINGS;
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

/** Files as they are; for any other address the app that shows it, or that says there is no such page. */
export async function servePage(request: Request, env: Env): Promise<Response> {
  const { pathname, origin } = new URL(request.url);
  const accent = THEME.exec(pathname)?.[1];
  if (accent) {
    const theme = new Response(themeOf(`#${accent}`), { headers: { "content-type": "text/css" } });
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
  const settings = await settingsOf(env);
  // Checked again here, since a restored backup does not pass through the route that saves them.
  const embedders = EMBEDDABLE_PAGES.test(pathname) ? settings.embedding.origins.filter(isOrigin) : [];
  const widget = staffApp ? null : widgetOf(env);
  // Never stored: a manage page's address may carry a token.
  return withHeaders(
    withWidget(branded(page, settings, embedders), widget),
    staffApp || GUEST_PAGES.test(pathname) ? page.status : 404,
    "no-store",
    pageHeaders(embedders, CAMERA_PAGES.test(pathname), widget?.origin),
  );
}

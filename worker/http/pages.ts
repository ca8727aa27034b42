import type { Env } from "../env.ts";
import { PAGE_HEADERS } from "./headers.ts";

const GUEST_PAGES = /^\/((book|manage)(\/[^/]*)*)?$/;
const ADMIN_PAGES = /^\/admin(\/|$)/;
const FILES = /^\/(assets\/.*|[^/]+\.\w+)$/;

function withHeaders(asset: Response, status: number, cacheControl: string): Response {
  const headers = new Headers(asset.headers);
  for (const [name, value] of Object.entries(PAGE_HEADERS)) headers.set(name, value);
  headers.set("cache-control", cacheControl);
  return new Response(asset.body, { status, headers });
}

/** Files as they are; for any other address the app that shows it, or that says there is no such page. */
export async function servePage(request: Request, env: Env): Promise<Response> {
  const { pathname, origin } = new URL(request.url);
  if (FILES.test(pathname)) {
    const file = await env.ASSETS.fetch(request);
    const isHashed = file.ok && pathname.startsWith("/assets/");
    return withHeaders(file, file.status, isHashed ? "public, max-age=31536000, immutable" : "no-cache");
  }
  const isAdmin = ADMIN_PAGES.test(pathname);
  const page = await env.ASSETS.fetch(`${origin}/${isAdmin ? "admin" : "index"}.html`, { method: request.method });
  // Never stored: a manage page's address may carry a token.
  return withHeaders(page, isAdmin || GUEST_PAGES.test(pathname) ? page.status : 404, "no-store");
}

import { refuse } from "../../../domain/core/refusal.ts";

export const CROSS_SITE = refuse("forbidden", "cross_site");

/** SameSite trusts sibling subdomains and other ports, so a browser's own word on the origin is checked too. */
export function isCrossSite(request: Request, url: URL): boolean {
  const site = request.headers.get("sec-fetch-site");
  const origin = request.headers.get("origin");
  if (site !== null && site !== "same-origin" && site !== "none") return true;
  // Under `Referrer-Policy: no-referrer` a browser may send `null` for our own pages.
  return origin !== null && origin !== url.origin && !(origin === "null" && site === "same-origin");
}

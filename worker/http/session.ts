// The staff cookie: a member's id and an expiry, signed. The member is looked up again on every request.
import { hashOf, matchesHash, sign } from "../../domain/booking/token.ts";
import type { Env } from "../env.ts";

const SESSION_SECONDS = 12 * 60 * 60;

/** Cookies ignore ports, so two local servers need two names. */
const cookieName = (url: URL): string => (url.protocol === "https:" ? "__Host-staff" : `staff${url.port}`);

/** A new shared secret ends every session. */
const signatureOf = (env: Env, claim: string): string =>
  sign(`${env.LINK_SECRET}\n${env.ADMIN_SHARED_SECRET}`, "session", claim);

function cookie(url: URL, value: string, maxAgeSeconds: number): string {
  const secure = url.protocol === "https:" ? "; Secure" : "";
  return `${cookieName(url)}=${value}; Path=/; Max-Age=${maxAgeSeconds}; HttpOnly; SameSite=Strict${secure}`;
}

export function sessionCookie(env: Env, url: URL, memberId: string): string {
  const claim = `${memberId}.${Date.now() + SESSION_SECONDS * 1000}`;
  return cookie(url, `${claim}.${signatureOf(env, claim)}`, SESSION_SECONDS);
}

export const endedSessionCookie = (url: URL): string => cookie(url, "", 0);

/** The id of the member whose valid cookie the request carries. */
export function sessionMemberId(request: Request, env: Env, url: URL): string | null {
  const prefix = `${cookieName(url)}=`;
  const found = request.headers
    .get("cookie")
    ?.split(/;\s*/)
    .find((each) => each.startsWith(prefix));
  const [memberId, expiresAtMs, signature] = found?.slice(prefix.length).split(".") ?? [];
  if (!memberId || !signature || !(Number(expiresAtMs) > Date.now())) return null;
  return matchesHash(signature, hashOf(signatureOf(env, `${memberId}.${expiresAtMs}`))) ? memberId : null;
}

/** SameSite trusts sibling subdomains and other ports, so a browser's own word on the origin is checked too. */
export function isCrossSite(request: Request, url: URL): boolean {
  const site = request.headers.get("sec-fetch-site");
  const origin = request.headers.get("origin");
  if (site !== null && site !== "same-origin" && site !== "none") return true;
  // Under `Referrer-Policy: no-referrer` a browser may send `null` for our own pages.
  return origin !== null && origin !== url.origin && !(origin === "null" && site === "same-origin");
}

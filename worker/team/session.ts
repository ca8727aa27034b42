// The staff cookie: a member's id, the version of their key and an expiry, signed. The member is looked up again on every request.
import { hashOf, matchesHash, sign } from "../../domain/core/token.ts";
import type { Env } from "../platform/env.ts";
import type { Identity } from "./members.ts";

export type Session = Pick<Identity, "id" | "keyVersion">;

const SESSION_SECONDS = 12 * 60 * 60;

type Wearer = "staff" | "guest";

/** Cookies ignore ports, so two local servers need two names. */
const cookieName = (wearer: Wearer, url: URL): string =>
  url.protocol === "https:" ? `__Host-${wearer}` : `${wearer}${url.port}`;

/** A new shared secret ends every session. */
const signatureOf = (env: Env, claim: string): string =>
  sign(`${env.LINK_SECRET}\n${env.ADMIN_SHARED_SECRET}`, "session", claim);

export function cookie(wearer: Wearer, url: URL, value: string, maxAgeSeconds: number): string {
  const secure = url.protocol === "https:" ? "; Secure" : "";
  return `${cookieName(wearer, url)}=${value}; Path=/; Max-Age=${maxAgeSeconds}; HttpOnly; SameSite=Strict${secure}`;
}

export function cookieValue(wearer: Wearer, request: Request, url: URL): string | undefined {
  const prefix = `${cookieName(wearer, url)}=`;
  return request.headers
    .get("cookie")
    ?.split(/;\s*/)
    .find((each) => each.startsWith(prefix))
    ?.slice(prefix.length);
}

export function sessionCookie(env: Env, url: URL, { id, keyVersion }: Session): string {
  const claim = `${id}.${keyVersion}.${Date.now() + SESSION_SECONDS * 1000}`;
  return cookie("staff", url, `${claim}.${signatureOf(env, claim)}`, SESSION_SECONDS);
}

export const endedSessionCookie = (url: URL): string => cookie("staff", url, "", 0);

/** What the request's cookie claims, if it is signed and has not expired. */
export function sessionOf(request: Request, env: Env, url: URL): Session | null {
  const [id, keyVersion, expiresAtMs, signature] = cookieValue("staff", request, url)?.split(".") ?? [];
  if (!id || !signature || !(Number(expiresAtMs) > Date.now())) return null;
  const expected = signatureOf(env, `${id}.${keyVersion}.${expiresAtMs}`);
  return matchesHash(signature, hashOf(expected)) ? { id, keyVersion: Number(keyVersion) } : null;
}

/** SameSite trusts sibling subdomains and other ports, so a browser's own word on the origin is checked too. */
export function isCrossSite(request: Request, url: URL): boolean {
  const site = request.headers.get("sec-fetch-site");
  const origin = request.headers.get("origin");
  if (site !== null && site !== "same-origin" && site !== "none") return true;
  // Under `Referrer-Policy: no-referrer` a browser may send `null` for our own pages.
  return origin !== null && origin !== url.origin && !(origin === "null" && site === "same-origin");
}

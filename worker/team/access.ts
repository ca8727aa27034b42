// Cloudflare Access. Only the signed assertion counts: anyone can send the e-mail header that comes with it.
import { createRemoteJWKSet, errors, type JWTVerifyGetKey, jwtVerify } from "jose";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { Env } from "../platform/env.ts";
import { log, messageOf } from "../platform/log.ts";

/** An unknown key id fetches the keys again, but no more often than this. */
const REFETCH_PAUSE_MS = 5000;
const CLOCK_TOLERANCE_SECONDS = 5;

export const ACCESS_SIGN_OUT_PATH = "/cdn-cgi/access/logout";

/** The team's origin, from its domain with or without a scheme. Plain HTTP is for a stand-in on this machine. */
export function issuerOf(teamDomain: string): string | null {
  const url = URL.parse(teamDomain.includes("://") ? teamDomain : `https://${teamDomain}`);
  if (!url?.hostname.includes(".") || url.pathname !== "/") return null;
  return url.protocol === "https:" || (url.protocol === "http:" && url.hostname === "127.0.0.1") ? url.origin : null;
}

/** Access adds its header only on the paths that it covers. Elsewhere on the site, its cookie holds the same token. */
export function assertionOf({ headers }: Request, env: Env): string | null {
  if (!env.ACCESS_TEAM_DOMAIN) return null;
  const inCookie = /(?:^|;\s*)CF_Authorization=([^;]+)/.exec(headers.get("cookie") ?? "")?.[1];
  return headers.get("cf-access-jwt-assertion") ?? inCookie ?? null;
}

let published: { issuer: string; keys: JWTVerifyGetKey } | undefined;

function keysOf(issuer: string): JWTVerifyGetKey {
  if (published?.issuer !== issuer) {
    const url = new URL("/cdn-cgi/access/certs", issuer);
    published = { issuer, keys: createRemoteJWKSet(url, { cooldownDuration: REFETCH_PAUSE_MS }) };
  }
  return published.keys;
}

/** jose throws its base class for a bad answer from the key server, and a subclass for each fault of a token. */
const isKeyServerFault = (error: unknown): boolean =>
  !(error instanceof errors.JOSEError) ||
  [errors.JOSEError.code, errors.JWKSTimeout.code, errors.JWKSInvalid.code].includes(error.code);

/** The address that the assertion vouches for; null if it is not valid; a refusal if that cannot be told now. */
export async function verifiedEmail(env: Env, assertion: string): Promise<string | null | Refusal> {
  const issuer = issuerOf(env.ACCESS_TEAM_DOMAIN ?? "");
  if (!issuer || !env.ACCESS_AUDIENCE) return null;
  try {
    const { payload } = await jwtVerify(assertion, keysOf(issuer), {
      issuer,
      audience: env.ACCESS_AUDIENCE,
      algorithms: ["RS256"],
      requiredClaims: ["exp"],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    });
    return typeof payload.email === "string" ? payload.email : null;
  } catch (error) {
    if (!isKeyServerFault(error)) return null;
    log("access_keys_unavailable", { error: messageOf(error) });
    return refuse("unavailable", "try_again");
  }
}

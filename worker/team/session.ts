// The staff cookie: a member's id, the version of their key and an expiry, signed. The member is looked up again on every request.
import { hashOf, matchesHash, sign } from "../../domain/core/token.ts";
import type { Env } from "../platform/env.ts";
import { cookie, cookieValue } from "../platform/http/cookies.ts";
import type { Identity } from "./members.ts";

export type Session = Pick<Identity, "id" | "keyVersion">;

const SESSION_SECONDS = 12 * 60 * 60;

/** A new shared secret ends every session. */
const signatureOf = (env: Env, claim: string): string =>
  sign(`${env.LINK_SECRET}\n${env.ADMIN_SHARED_SECRET}`, "session", claim);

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

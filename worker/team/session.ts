// The staff cookie: a member's id, the version of their key and an expiry, signed. The member is looked up again on every request.
import { hashOf, matchesHash, sign } from "../../domain/core/token.ts";
import { SESSION_HOURS } from "../../domain/team/limits.ts";
import type { Env } from "../platform/env.ts";
import { cookie, cookieValue } from "../platform/http/cookies.ts";
import type { Identity } from "./members.ts";

export type Session = Pick<Identity, "id" | "keyVersion">;

/** A new shared secret ends every session. */
const signatureOf = (env: Env, claim: string): string =>
  sign(`${env.LINK_SECRET}\n${env.ADMIN_SHARED_SECRET}`, "session", claim);

export function sessionCookie(env: Env, url: URL, { id, keyVersion }: Session, hours = SESSION_HOURS): string {
  const seconds = hours * 60 * 60;
  const claim = `${id}.${keyVersion}.${Date.now() + seconds * 1000}`;
  return cookie("staff", url, `${claim}.${signatureOf(env, claim)}`, seconds);
}

export const endedSessionCookie = (url: URL): string => cookie("staff", url, "", 0);

/** What the request's cookie claims, if it is signed and has not expired. */
export function sessionOf(request: Request, env: Env, url: URL): Session | null {
  const [id, keyVersion, expiresAtMs, signature] = cookieValue("staff", request, url)?.split(".") ?? [];
  if (!id || !signature || !(Number(expiresAtMs) > Date.now())) return null;
  const expected = signatureOf(env, `${id}.${keyVersion}.${expiresAtMs}`);
  return matchesHash(signature, hashOf(expected)) ? { id, keyVersion: Number(keyVersion) } : null;
}

/** A new cookie, if the request came with one of this member's that their new key version has ended. */
export function renewedCookie(request: Request, env: Env, url: URL, member: Session): string | null {
  const session = sessionOf(request, env, url);
  return session?.id === member.id && session.keyVersion !== member.keyVersion ? sessionCookie(env, url, member) : null;
}

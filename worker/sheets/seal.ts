// What the server hands out only to be sent back. It is signed, so it comes back as it was made and needs no checks.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { base64Of } from "../../domain/core/text/base64.ts";
import { hashOf, matchesHash, sign } from "../../domain/core/token.ts";
import type { Env } from "../platform/env.ts";

export function seal(env: Env, purpose: string, value: unknown): string {
  const text = base64Of(deflateSync(strToU8(JSON.stringify(value)), { level: 3 }));
  return `${text}.${sign(env.LINK_SECRET, purpose, text)}`;
}

/** Undefined for anything that was not sealed here for this purpose. */
export function unseal<Value>(env: Env, purpose: string, sealed: string): Value | undefined {
  const [text = "", signature = ""] = sealed.split(".");
  if (!matchesHash(signature, hashOf(sign(env.LINK_SECRET, purpose, text)))) return undefined;
  return JSON.parse(strFromU8(inflateSync(strToU8(atob(text), true))));
}

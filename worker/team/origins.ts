// Anyone can ask for a colleague's link, under any host name that reaches the Worker. So without a configured address,
// a link leads only to where an admin has been.
import { isoOf } from "../../domain/core/time/days.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import type { Env } from "../platform/env.ts";
import { log, messageOf } from "../platform/log.ts";
import { isSafeForTokens } from "../platform/safe-for-tokens.ts";

/** It never fails, since the shared secret must sign in while D1 is down. */
export async function trustOrigin(env: Env, { origin }: URL): Promise<void> {
  if (env.BOOKING_BASE_URL || !isSafeForTokens(origin)) return;
  try {
    await env.DB.prepare("REPLACE INTO staff_origins VALUES (?, ?)").bind(origin, isoOf(Date.now())).run();
  } catch (error) {
    log("staff_origin_unsaved", { error: messageOf(error) });
  }
}

/** The configured address; or else the request's if it is trusted, or the one trusted last. */
export async function trustedBaseUrl(env: Env, { origin }: URL): Promise<string | null> {
  if (env.BOOKING_BASE_URL) return baseUrlOf(env, origin);
  const statement = env.DB.prepare("SELECT origin FROM staff_origins ORDER BY origin = ? DESC, seen_at DESC LIMIT 1");
  return statement.bind(origin).first<string>("origin");
}

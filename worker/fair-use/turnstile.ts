// Cloudflare Turnstile. A token is good for one request, within five minutes.

import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { sign } from "../../domain/core/token.ts";
import { CHALLENGE_ACTION, isChallenged } from "../../domain/fair-use/challenge.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import type { Env } from "../platform/env.ts";
import type { Call } from "../platform/http/handler.ts";
import { log, messageOf } from "../platform/log.ts";
import { isSafeForTokens } from "../platform/safe-for-tokens.ts";

const TIMEOUT_MS = 5000;
const MOST_TOKEN_LENGTH = 2048;
const KEY = /^[\w-]{10,200}$/;
/** Cloudflare's keys for trying it out. Their answers name no real host or action. */
const TESTING_SECRET = /^[123]x0+AA$/;

const FAILED = refuse("invalid_input", "challenge_failed");

interface Verdict {
  success?: boolean;
  hostname?: string;
  action?: string;
  "error-codes"?: string[];
}

export interface Widget {
  siteKey: string;
  /** Where its script, its frame and the check of its tokens are. */
  origin: string;
}

/** Null where Turnstile is off, or set up wrongly: then the API answers nothing, and pages must not show the key. */
export function widgetOf(env: Env): Widget | null {
  const { TURNSTILE_SITE_KEY: siteKey, TURNSTILE_API_URL: standIn } = env;
  if (!siteKey || wrongTurnstileSetting(env)) return null;
  return { siteKey, origin: standIn ? new URL(standIn).origin : "https://challenges.cloudflare.com" };
}

/** The name of a Turnstile setting that is missing or wrong. */
export function wrongTurnstileSetting(env: Env): string | null {
  const { TURNSTILE_SITE_KEY: siteKey = "", TURNSTILE_SECRET_KEY: secret = "", TURNSTILE_API_URL: standIn } = env;
  if (!siteKey && !secret) return null;
  if (!KEY.test(siteKey)) return "TURNSTILE_SITE_KEY";
  // A secret is the longer of the two. If they were swapped, pages would publish it.
  if (!KEY.test(secret) || secret.length <= siteKey.length) return "TURNSTILE_SECRET_KEY";
  return standIn && !isSafeForTokens(standIn) ? "TURNSTILE_API_URL" : null;
}

/** The same for a repeat of one request, which Cloudflare then answers alike. Any other use of the token is a second. */
function verificationIdOf({ env, route, params, request, body }: Call, token: string): string {
  const key = request.headers.get("idempotency-key");
  if (!key) return crypto.randomUUID();
  const hex = sign(env.LINK_SECRET, "challenge", JSON.stringify([token, route, params, key, body]));
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-8$4-");
}

async function verdictOn(call: Call, { origin }: Widget, token: string): Promise<Verdict> {
  const response = await fetch(`${origin}/turnstile/v0/siteverify`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      secret: call.env.TURNSTILE_SECRET_KEY,
      response: token,
      remoteip: call.request.headers.get("cf-connecting-ip") ?? undefined,
      idempotency_key: verificationIdOf(call, token),
    }),
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  // A refusal may come with a status of 400.
  const verdict = await response.json<Verdict>();
  const codes = verdict["error-codes"] ?? [];
  if (typeof verdict.success !== "boolean" || codes.includes("internal-error") || codes.includes("bad-request"))
    throw new Error(`status ${response.status} ${codes.join(" ")}`);
  return verdict;
}

function isForThisSite({ env, url }: Call, { hostname, action }: Verdict): boolean {
  const hosts = [url.hostname, new URL(baseUrlOf(env, url.origin)).hostname];
  return (
    TESTING_SECRET.test(env.TURNSTILE_SECRET_KEY ?? "") ||
    (action === CHALLENGE_ACTION && hosts.includes(hostname ?? ""))
  );
}

/** `given` is the body before it was parsed. The token is no part of the parsed one, so a repeat may bring another. */
export async function checkChallenge(call: Call, widget: Widget, given: unknown): Promise<Refusal | null> {
  if (!isChallenged(call.route, call.body)) return null;
  const token = (given as { turnstileToken?: unknown } | undefined)?.turnstileToken;
  if (!token) return refuse("invalid_input", "challenge_missing", { field: "turnstileToken" });
  if (typeof token !== "string" || token.length > MOST_TOKEN_LENGTH) return FAILED;
  try {
    const verdict = await verdictOn(call, widget, token);
    if (verdict["error-codes"]?.some((code) => code.endsWith("-input-secret"))) {
      log("turnstile_secret_refused", {});
      return refuse("unavailable", "misconfigured", { values: { setting: "TURNSTILE_SECRET_KEY" } });
    }
    return verdict.success && isForThisSite(call, verdict) ? null : FAILED;
  } catch (error) {
    log("turnstile_unanswered", { error: messageOf(error) });
    return refuse("unavailable", "try_again");
  }
}

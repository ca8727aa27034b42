// Signed-in requests to the events of one Google calendar.
import { importPKCS8, SignJWT } from "jose";
import { z } from "zod";
import { askedWaitOf } from "../followers/delivery/retry-after.ts";
import type { GoogleAccount } from "./google-account.ts";

const TOKEN_URL = "https://oauth2.googleapis.com/token";
const API_URL = "https://www.googleapis.com";
const SCOPE = "https://www.googleapis.com/auth/calendar.events";
const RENEW_EARLY_MS = 60_000;

export interface GoogleAnswer {
  isOk: boolean;
  status: number;
  body: unknown;
  /** Google's own word for a failure. Its prose is left out, as it can repeat what was sent. */
  reason: string;
  retryAfterMs?: number;
}

export interface GoogleRequest {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  /** What follows `/events`. */
  path?: string;
  body?: object;
}

const grant = z.object({ access_token: z.string(), expires_in: z.number() });

const failureReason = z.union([
  z.object({ error: z.string() }).transform(({ error }) => error),
  z
    .object({ error: z.object({ errors: z.array(z.object({ reason: z.string() })) }) })
    .transform(({ error }) => error.errors[0]?.reason),
]);

/** The token and not its promise: a Worker cannot wait for what another request began. */
let kept: { owner: string; token: string; untilMs: number } | undefined;

async function answerTo(url: string, init: RequestInit): Promise<GoogleAnswer> {
  const response = await fetch(url, { ...init, redirect: "manual" });
  const body: unknown = await response.json().catch(() => null);
  init.signal?.throwIfAborted();
  const reason = response.ok ? "" : (failureReason.safeParse(body).data ?? "").slice(0, 60);
  return { isOk: response.ok, status: response.status, body, reason, ...askedWaitOf(response.headers) };
}

/** A token, or the answer that refused one. */
async function tokenFor(account: GoogleAccount, signal: AbortSignal): Promise<string | GoogleAnswer> {
  const owner = `${account.apiUrl} ${account.clientEmail}`;
  if (kept?.owner === owner && Date.now() < kept.untilMs) return kept.token;
  const nowSeconds = Math.floor(Date.now() / 1000);
  const claims = { iss: account.clientEmail, scope: SCOPE, aud: TOKEN_URL, iat: nowSeconds, exp: nowSeconds + 3600 };
  const assertion = await new SignJWT(claims)
    .setProtectedHeader({ alg: "RS256", typ: "JWT" })
    .sign(await importPKCS8(account.privateKey, "RS256"));
  const body = new URLSearchParams({ grant_type: "urn:ietf:params:oauth:grant-type:jwt-bearer", assertion });
  const answer = await answerTo(account.apiUrl ? `${account.apiUrl}/token` : TOKEN_URL, {
    method: "POST",
    body,
    signal,
  });
  if (!answer.isOk) return answer;
  const { access_token: token, expires_in: seconds } = grant.parse(answer.body);
  kept = { owner, token, untilMs: nowSeconds * 1000 + seconds * 1000 - RENEW_EARLY_MS };
  return token;
}

async function tryOnce(account: GoogleAccount, request: GoogleRequest, signal: AbortSignal): Promise<GoogleAnswer> {
  const token = await tokenFor(account, signal);
  if (typeof token !== "string") return token;
  const events = `${account.apiUrl ?? API_URL}/calendar/v3/calendars/${encodeURIComponent(account.calendarId)}/events`;
  return answerTo(events + (request.path ?? ""), {
    method: request.method,
    headers: { authorization: `Bearer ${token}`, ...(request.body && { "content-type": "application/json" }) },
    body: request.body && JSON.stringify(request.body),
    signal,
  });
}

/** Throws where there is no answer. A token that Google no longer takes is replaced once. */
export async function askGoogle(
  account: GoogleAccount,
  request: GoogleRequest,
  signal: AbortSignal,
): Promise<GoogleAnswer> {
  const answer = await tryOnce(account, request, signal);
  if (answer.status !== 401) return answer;
  kept = undefined;
  return tryOnce(account, request, signal);
}

export const describeFailure = ({ status, reason }: GoogleAnswer): string =>
  `Google answered ${status} ${reason}`.trim();

import type { ErrorView } from "../../domain/core/routes/answers.ts";
import { common } from "../language/strings.ts";
import { type Failure, type Result, success } from "./result.ts";

const RETRY_PAUSES_MS = [300, 1000, 2500];
const TIMEOUT_MS = 15_000;
/** Asked to wait longer than this, the page tells the person rather than look stuck. */
const LONGEST_PAUSE_MS = 10_000;
const RETRIED_STATUSES = [0, 429, 503];

export const unanswered = (): Failure => ({
  ok: false,
  status: 0,
  code: "unreachable",
  reason: "unreachable",
  detail: common.unreachable,
  errors: [],
});

let watcher: ((failure: Failure) => void) | undefined;

/** Tells one watcher of every failed attempt, whichever component asked. */
export function watchFailures(onFailure: (failure: Failure) => void): void {
  watcher = onFailure;
}

async function attempt(url: string, init: RequestInit): Promise<{ result: Result<unknown>; retryAfterMs: number }> {
  const connection = new AbortController();
  const hangUp = (): void => connection.abort();
  const timer = setTimeout(hangUp, TIMEOUT_MS);
  init.signal?.addEventListener("abort", hangUp);
  let result: Result<unknown> = unanswered();
  let retryAfterMs = 0;
  try {
    const response = await fetch(url, { ...init, signal: connection.signal });
    retryAfterMs = Number(response.headers.get("Retry-After")) * 1000 || 0;
    const answer: { errors?: ErrorView[] } = await response.json();
    const { errors = [] } = answer;
    const [first] = errors;
    if (response.ok) result = success(answer);
    else if (first) {
      const { code, detail, meta } = first;
      result = { ok: false, status: response.status, code, reason: meta.reason, detail, errors };
    }
  } catch {
    // A dropped connection, a timeout and a proxy's error page all stay "unanswered".
  }
  clearTimeout(timer);
  init.signal?.removeEventListener("abort", hangUp);
  return { result, retryAfterMs };
}

/** Sends one request, and the very same again while the connection drops or the server is busy. */
export async function send(url: string, init: RequestInit): Promise<Result<unknown>> {
  for (let retries = 0; !init.signal?.aborted; retries++) {
    const { result, retryAfterMs } = await attempt(url, init);
    if (!result.ok) watcher?.(result);
    const pauseMs = RETRY_PAUSES_MS[retries];
    if (result.ok || !RETRIED_STATUSES.includes(result.status)) return result;
    if (pauseMs === undefined || retryAfterMs > LONGEST_PAUSE_MS) return result;
    // The jitter keeps a crowd that was refused together from returning together.
    await new Promise((resume) => setTimeout(resume, Math.max(pauseMs, retryAfterMs) * (1 + Math.random() / 4)));
  }
  return unanswered();
}

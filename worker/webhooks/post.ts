import { askedWaitOf } from "../followers/delivery/retry-after.ts";

const TIMEOUT_MS = 15_000;
const EXCERPT_BYTES = 300;

/** `status` is null if no answer came, and `error` is null for a success. */
export interface Reply {
  status: number | null;
  error: string | null;
  retryAfterMs?: number;
}

/** The start of a body, however long or slow the rest is. */
async function excerptOf(response: Response): Promise<string> {
  const bytes: number[] = [];
  try {
    for await (const chunk of response.body ?? []) {
      bytes.push(...chunk.subarray(0, EXCERPT_BYTES - bytes.length));
      if (bytes.length === EXCERPT_BYTES) break;
    }
  } catch {
    // The status is the answer; a body that breaks off only explains less.
  }
  return new TextDecoder()
    .decode(Uint8Array.from(bytes))
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** All staff read errors in a booking's trail, and a receiver may quote its path or query, which may be a secret. */
function withoutAddress(text: string, { pathname, search }: URL): string {
  return [search, pathname].reduce((rest, part) => (part.length > 1 ? rest.replaceAll(part, "…") : rest), text);
}

/** One POST of JSON. It follows no redirect and never throws. */
export async function post(
  url: URL,
  headers: Record<string, string>,
  body: string,
  timeoutMs = TIMEOUT_MS,
): Promise<Reply> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(), timeoutMs);
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { ...headers, "content-type": "application/json", "user-agent": "booking-spell" },
      body,
      redirect: "manual",
      signal: request.signal,
    });
    const { ok, status } = response;
    if (ok) return { status, error: null };
    const error = `HTTP ${status} ${withoutAddress(await excerptOf(response), url)}`.trim();
    return { status, error, ...askedWaitOf(response.headers) };
  } catch {
    const error = request.signal.aborted ? `No answer within ${timeoutMs / 1000} s` : "The connection failed";
    return { status: null, error };
  } finally {
    clearTimeout(timer);
    // Lets go of whatever is left of the body.
    request.abort();
  }
}

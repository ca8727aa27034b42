import { type Failure, isInDoubt, type Result } from "../../api/result.ts";
import { challengeText } from "./strings.ts";
import { solve } from "./widget.ts";

export interface Sending {
  params?: object;
  body?: object;
  idempotencyKey?: string;
}

const UNSOLVED: Failure = {
  ok: false,
  status: 422,
  code: "unsolved",
  reason: "challenge_failed",
  detail: challengeText.failed,
  errors: [],
};

/** Each try has a new token in its body, so the client could not tell a repeat by itself. */
const keysInDoubt = new Map<string, string>();

export async function sendWithToken(
  widget: string,
  route: string,
  options: Sending,
  send: (route: string, options: Sending) => Promise<Result<unknown>>,
): Promise<Result<unknown>> {
  const [siteKey = "", origin = ""] = widget.split(" ");
  // A hold is made in the background, and every step works without one.
  const turnstileToken = await solve({ siteKey, origin, mayAsk: route !== "POST /api/holds" });
  if (!turnstileToken) return UNSOLVED;
  const request = JSON.stringify([route, options.params, options.body]);
  const idempotencyKey = options.idempotencyKey ?? keysInDoubt.get(request) ?? crypto.randomUUID();
  const result = await send(route, { ...options, idempotencyKey, body: { ...options.body, turnstileToken } });
  if (result.ok) keysInDoubt.delete(request);
  else if (isInDoubt(result)) keysInDoubt.set(request, idempotencyKey);
  return result;
}

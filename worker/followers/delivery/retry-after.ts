import type { SendFailure } from "./channel.ts";

/** The wait that an answer's `Retry-After` asks for, in seconds or as a date. One that cannot be read asks for none. */
export function askedWaitOf(headers: Headers, nowMs = Date.now()): Pick<SendFailure, "retryAfterMs"> {
  const value = headers.get("retry-after") ?? "";
  const waitMs = value.endsWith("GMT") ? Date.parse(value) - nowMs : Number(value) * 1000;
  return waitMs > 0 ? { retryAfterMs: Math.ceil(waitMs) } : {};
}

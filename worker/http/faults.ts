import type { Locale } from "../../domain/locale.ts";
import { refuse } from "../../domain/refusal.ts";
import { refusalResponse } from "./answers.ts";

/** The platform marks an object that was reset, unreachable or overloaded; D1 only says so in its message. */
function isPassing(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return (
    "retryable" in error || "overloaded" in error || "durableObjectReset" in error || error.message.startsWith("D1_")
  );
}

/** Answers an exception without giving its text away. */
export function faultResponse(error: unknown, requestId: string, locale: Locale): Response {
  return refusalResponse(
    isPassing(error)
      ? refuse("unavailable", "try_again")
      : refuse("internal_error", "fault", { values: { requestId } }),
    "body",
    locale,
  );
}

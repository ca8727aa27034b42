import type { Locale } from "../../domain/core/locale.ts";
import { refuse } from "../../domain/core/refusal.ts";
import { CalendarUnreachable } from "../outside-calendars/busy.ts";
import { refusalResponse } from "../platform/http/answers.ts";

/** The platform marks an object that was reset, unreachable or overloaded; D1 only says so in its message. */
function isPassing(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return (
    "retryable" in error || "overloaded" in error || "durableObjectReset" in error || error.message.startsWith("D1_")
  );
}

/** Answers an exception without giving its text away. */
export function faultResponse(error: unknown, requestId: string, locale: Locale): Response {
  const passing = error instanceof CalendarUnreachable ? "calendar_unreachable" : isPassing(error) ? "try_again" : null;
  const refusal = passing
    ? refuse("unavailable", passing)
    : refuse("internal_error", "fault", { values: { requestId } });
  return refusalResponse(refusal, "body", locale);
}

import { refuse } from "../../domain/refusal.ts";
import { log, messageOf } from "../log.ts";
import { refusalResponse } from "./answers.ts";

/** The platform marks an object that was reset, unreachable or overloaded; D1 only says so in its message. */
function isPassing(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return (
    "retryable" in error || "overloaded" in error || "durableObjectReset" in error || error.message.startsWith("D1_")
  );
}

/** Logs an exception by its route, never its URL, and answers without giving its text away. */
export function faultResponse(error: unknown, route: string, requestId: string): Response {
  log("request_failed", { requestId, route, error: messageOf(error) });
  return refusalResponse(
    isPassing(error)
      ? refuse("unavailable", "try_again")
      : refuse("internal_error", "fault", { values: { requestId } }),
  );
}

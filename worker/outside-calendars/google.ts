import { formatReference } from "../../domain/core/reference.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { SENT, type SendResult } from "../followers/delivery/channel.ts";
import type { CalendarEntry, CalendarProvider } from "./channel.ts";
import type { GoogleAccount } from "./google-account.ts";
import { askGoogle, describeFailure, type GoogleAnswer, type GoogleRequest } from "./google-api.ts";
import { eventIdOf, listBusy } from "./google-busy.ts";

/** For a whole operation, its token and pages included. A guest is waiting for the reads. */
const TIMEOUT_MS = 5000;

/** Google advises backing off after a 404 too. It gives rate limits as 429, or as 403 with one of the reasons. */
const PASSING_STATUSES = [401, 404, 408, 409, 429];
const PASSING_REASONS = ["rateLimitExceeded", "userRateLimitExceeded", "quotaExceeded"];

type Ask = (request: GoogleRequest) => Promise<GoogleAnswer>;

function resultOfAnswer(answer: GoogleAnswer): SendResult {
  if (answer.isOk) return SENT;
  const { status, reason, retryAfterMs } = answer;
  const isWorthRetrying = status >= 500 || PASSING_STATUSES.includes(status) || PASSING_REASONS.includes(reason);
  return { isSent: false, error: describeFailure(answer), isWorthRetrying, ...(retryAfterMs && { retryAfterMs }) };
}

/** It names no guest, so an erasure leaves nothing behind in Google. */
const eventOf = ({ reference, title, fromMs, toMs, isTentative, location }: CalendarEntry): object => ({
  summary: `${title} (${formatReference(reference)})`,
  location,
  start: { dateTime: isoOf(fromMs) },
  end: { dateTime: isoOf(toMs) },
  status: isTentative ? "tentative" : "confirmed",
});

const insert = (ask: Ask, entry: CalendarEntry): Promise<GoogleAnswer> =>
  ask({ method: "POST", body: { id: eventIdOf(entry.reference), ...eventOf(entry) } });

async function create(ask: Ask, entry: CalendarEntry): Promise<SendResult> {
  const answer = await insert(ask, entry);
  return answer.status === 409 ? SENT : resultOfAnswer(answer);
}

/** A patch keeps what staff added in Google. The event is missing if the booking is older than the connection. */
async function update(ask: Ask, entry: CalendarEntry): Promise<SendResult> {
  const answer = await ask({ method: "PATCH", path: `/${eventIdOf(entry.reference)}`, body: eventOf(entry) });
  return resultOfAnswer(answer.status === 404 || answer.status === 410 ? await insert(ask, entry) : answer);
}

async function cancel(ask: Ask, entry: CalendarEntry): Promise<SendResult> {
  const answer = await ask({ method: "DELETE", path: `/${eventIdOf(entry.reference)}` });
  // A 404 is also what a calendar answers that is no longer shared, and there the event still stands.
  if (answer.status === 404) return resultOfAnswer(await ask({ method: "GET", path: "?maxResults=1&fields=kind" }));
  return answer.status === 410 ? SENT : resultOfAnswer(answer);
}

export function googleCalendar(account: GoogleAccount, timeoutMs = TIMEOUT_MS): CalendarProvider {
  function asker(): Ask {
    const signal = AbortSignal.timeout(timeoutMs);
    return (request) => askGoogle(account, request, signal);
  }
  return {
    name: "google",
    checkConflicts: (service, span) => listBusy(account, span, service.timezone, AbortSignal.timeout(timeoutMs)),
    createEvent: (entry) => create(asker(), entry),
    updateEvent: (entry) => update(asker(), entry),
    cancelEvent: (entry) => cancel(asker(), entry),
  };
}

import { setTimeout as sleep } from "node:timers/promises";
import { type ApiCaller, ApiError, apiCaller } from "../api-caller.ts";
import { SetupError } from "../command.ts";
import type { Output } from "./output.ts";
import type { Target } from "./target.ts";

const ATTEMPTS = 7;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 120_000;

/** The reason that the app gave for refusing a call. */
export const reasonOf = (error: unknown): string | undefined =>
  error instanceof Error && error.cause instanceof ApiError ? error.cause.errors[0]?.meta?.reason : undefined;

function explain(url: string, error: unknown): string {
  if (!(error instanceof ApiError)) {
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    return `${url} does not answer (${cause?.code ?? cause?.message ?? (error as Error).name}). Is the server running there?`;
  }
  if (error.errors.length === 0) {
    const hint = " Check the address. Behind Cloudflare Access, set CF_ACCESS_CLIENT_ID and CF_ACCESS_CLIENT_SECRET.";
    return `${url} answered ${error.status}, but not as this app does.${error.status < 429 ? hint : ""}`;
  }
  if (error.status === 401) return `${url} does not accept the key. Check DATA_DIR, ADMIN_SHARED_SECRET or --key-file.`;
  return `${url} answered ${error.status}: ${error.errors.map(({ detail }) => detail).join(" ")}`;
}

/** Null if trying again cannot help. An instance that never answered is more likely stopped than busy. */
function waitMsAfter(error: unknown, attempt: number, hasAnswered: boolean): number | null {
  const backoffMs = FIRST_WAIT_MS * 2 ** (attempt - 1);
  if (attempt === ATTEMPTS) return null;
  if (!(error instanceof ApiError)) return hasAnswered ? backoffMs : null;
  if (error.status !== 429 && error.status < 500) return null;
  const waitMs = Math.max(backoffMs, Number(error.retryAfter) * 1000 || 0);
  return waitMs <= LONGEST_WAIT_MS ? waitMs : null;
}

/** A caller for requests that are safe to repeat. It waits out a busy instance, and fails with a message for people. */
export function connect(
  { url, key, headers }: Target,
  output: Output,
  wait: (ms: number) => Promise<void> = sleep,
): ApiCaller {
  const api = apiCaller(url, key, headers);
  let hasAnswered = false;
  return async (route, parts) => {
    for (let attempt = 1; ; attempt++) {
      try {
        const answer = await api(route, parts);
        hasAnswered = true;
        return answer;
      } catch (error) {
        const waitMs = waitMsAfter(error, attempt, hasAnswered);
        if (waitMs === null) throw new SetupError(explain(url, error), { cause: error });
        output.warn(`${explain(url, error)} Trying again in ${waitMs / 1000} s.`);
        await wait(waitMs);
      }
    }
  };
}

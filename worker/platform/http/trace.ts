import type { Env } from "../env.ts";
import { type LogFields, log, messageOf, without } from "../log.ts";

/** What the log may come to say about a request. `serve` fills it in as it learns. */
export interface Trace {
  readonly requestId: string;
  readonly startedAtMs: number;
  /** The pattern, never the URL. */
  route: string;
  memberId: string | null;
  /** Never logged: it tells what to take out of an error's text. */
  body: unknown;
}

export const startTrace = (): Trace => ({
  requestId: crypto.randomUUID(),
  startedAtMs: Date.now(),
  route: "page",
  memberId: null,
  body: undefined,
});

const fieldsOf = ({ requestId, route, memberId, startedAtMs }: Trace, status: number): LogFields => ({
  requestId,
  route,
  status,
  memberId,
  durationMs: Date.now() - startedAtMs,
});

/** Staff are known by now or never, so a stranger cannot fill the log. */
export function logStaffChange(trace: Trace, status: number): void {
  if (trace.memberId !== null && !trace.route.startsWith("GET ")) log("staff_request", fieldsOf(trace, status));
}

function privateTexts({ body }: Trace, request: Request, env: Env): string[] {
  const secrets = Object.entries(env).filter(([name]) => /SECRET|KEY|TOKEN/.test(name));
  const given = [
    ...Object.values(body ?? {}),
    ...new URL(request.url).searchParams.values(),
    ...secrets.map(([, value]) => value),
  ];
  return given
    .filter((value) => typeof value === "string")
    .map((text) => text.trim())
    .filter((text) => text.length > 1);
}

export function logFault(trace: Trace, status: number, error: unknown, request: Request, env: Env): void {
  const message = without(messageOf(error), privateTexts(trace, request, env));
  log("request_failed", { ...fieldsOf(trace, status), error: message });
}

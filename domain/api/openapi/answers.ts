// What a route answers with.
import { z } from "zod";
import { ERROR_STATUSES } from "../../core/refusal.ts";
import { errorView } from "../../core/routes/answers.ts";
import type { Endpoint } from "../../core/routes/endpoint.ts";
import { type Answer, JSON_TYPE, type Operation } from "./format.ts";
import type { AnswerSchemas } from "./schemas.ts";

const RETRY_AFTER: Answer["headers"] = {
  "Retry-After": { description: "Seconds to wait.", schema: { type: "integer" } },
};

const STATUSES = [...new Set(Object.values(ERROR_STATUSES))];

/** One shared answer for each status, which names its codes. */
export function errorAnswers(schemas: AnswerSchemas): Record<string, Answer> {
  const content = { [JSON_TYPE]: { schema: schemas.of(z.object({ errors: z.array(errorView).min(1) })) } };
  const entries = STATUSES.map((status) => {
    const codes = Object.entries(ERROR_STATUSES).flatMap(([code, its]) => (its === status ? [code] : []));
    const headers = status === 429 || status === 503 ? RETRY_AFTER : undefined;
    return [`Error${status}`, { description: codes.join(", "), headers, content }];
  });
  return Object.fromEntries(entries);
}

const isSocket = (route: string): boolean => /^GET .*\/live$/.test(route);

/** Goes by the route's declaration, so it may list a status that the handler never has cause for. */
function errorStatusesOf(route: string, { access, query, params, body, consumes, mayBeMissing }: Endpoint): number[] {
  const isRead = route.startsWith("GET ");
  const hasCredentials = access !== "guest" || / \/api\/(session|account|kiosk)\b/.test(route);
  const hasBody = Boolean(body || consumes);
  const hasInput = hasBody || Boolean(query || params);
  const applies: Record<number, boolean> = {
    400: hasBody || isSocket(route),
    401: hasCredentials,
    403: hasCredentials || isSocket(route),
    404: hasInput || route.includes(":") || Boolean(mayBeMissing),
    409: !isRead,
    413: hasBody,
    422: hasInput || !isRead || isSocket(route),
  };
  return STATUSES.filter((status) => applies[status] ?? true);
}

function successesOf(route: string, endpoint: Endpoint, schemas: AnswerSchemas): Record<number, Answer> {
  if (endpoint.produces) return { 200: { description: "OK", content: { [endpoint.produces]: {} } } };
  const schema = schemas.of(endpoint.response);
  if (isSocket(route)) return { 101: { description: "A WebSocket of JSON messages", "x-message": schema } };
  const content = { [JSON_TYPE]: { schema } };
  const created = { description: "Created", content };
  // The caller chooses a slug, so saving under one either creates or replaces.
  if (/^PUT .*\/:slug$/.test(route)) return { 200: { description: "Replaced", content }, 201: created };
  return endpoint.status === 201 ? { 201: created } : { 200: { description: "OK", content } };
}

export function answersOf(route: string, endpoint: Endpoint, schemas: AnswerSchemas): Operation["responses"] {
  const errors = errorStatusesOf(route, endpoint).map((status) => [
    status,
    { $ref: `#/components/responses/Error${status}` },
  ]);
  return { ...successesOf(route, endpoint, schemas), ...Object.fromEntries(errors) };
}

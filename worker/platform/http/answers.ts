import { detailOf, titleOf } from "../../../domain/api/wording.ts";
import type { Locale } from "../../../domain/core/locale.ts";
import { ERROR_STATUSES, type Refusal } from "../../../domain/core/refusal.ts";
import type { ErrorView } from "../../../domain/core/routes/answers.ts";
import { API_HEADERS } from "./headers.ts";

const JSON_FIELDS = { ...API_HEADERS, "content-type": "application/json; charset=utf-8" };
/** An answer copies these faster than it reads a plain object. */
const JSON_HEADERS = new Headers(JSON_FIELDS);

const EXTRA_HEADERS: Partial<Record<Refusal["refused"], Record<string, string>>> = {
  unauthorized: { "www-authenticate": "Bearer" },
  unavailable: { "retry-after": "1" },
};

export function json(body: unknown, status = 200, headers?: Record<string, string>): Response {
  return new Response(JSON.stringify(body), {
    status,
    headers: headers ? { ...JSON_FIELDS, ...headers } : JSON_HEADERS,
  });
}

/** `origin` says where the fields that the problems name came from. */
export function refusalResponse(
  { refused, problems }: Refusal,
  origin: "body" | "query" = "body",
  locale: Locale = "en",
): Response {
  const status = ERROR_STATUSES[refused];
  const errors = problems.map(({ reason, values, field }): ErrorView => {
    const source = origin === "query" ? { parameter: field } : { pointer: field && `/${field}` };
    return {
      status: String(status),
      code: refused,
      title: titleOf(refused, locale),
      detail: detailOf({ reason, values }, locale),
      source: field === undefined ? undefined : source,
      meta: { reason },
    };
  });
  const headers: Record<string, string> = { ...EXTRA_HEADERS[refused], "content-language": locale };
  if (refused === "rate_limited") headers["retry-after"] = String(problems[0]?.values?.seconds ?? 1);
  return json({ errors }, status, headers);
}

import type { z } from "zod";
import type { Endpoints, Route } from "../domain/api/endpoints.ts";
import type { ErrorView } from "../domain/core/routes/answers.ts";

type Input<R extends Route, Part extends string> =
  Endpoints[R] extends Record<Part, infer Schema> ? z.input<Schema> : never;

interface Parts<R extends Route> {
  params?: Record<string, string>;
  query?: Input<R, "query">;
  body?: Input<R, "body">;
  /** Lines of JSON, sent instead of a body. */
  lines?: readonly string[];
  /** Files, sent instead of a body. */
  form?: FormData;
  /** One file, sent as it is. */
  bytes?: Uint8Array;
}

export type ApiCaller = <R extends Route>(route: R, parts?: Parts<R>) => Promise<z.output<Endpoints[R]["response"]>>;

function errorsIn(text: string): ErrorView[] {
  try {
    return JSON.parse(text).errors ?? [];
  } catch {
    return [];
  }
}

/** Any answer but a success in JSON. `errors` is empty if it did not come from the app. */
export class ApiError extends Error {
  readonly status: number;
  readonly errors: ErrorView[];
  readonly retryAfter: string | null;

  constructor(route: string, response: Response, text: string) {
    super(`${route} answered ${response.status}: ${text}`);
    this.status = response.status;
    this.errors = errorsIn(text);
    this.retryAfter = response.headers.get("retry-after");
  }
}

/** For scripts and browser tests, which expect success: any other answer throws. Staff routes get the key. */
export function apiCaller(baseUrl: string, staffKey: string, extraHeaders: Record<string, string> = {}): ApiCaller {
  return async (route, { params = {}, query, body, lines, form, bytes } = {}) => {
    const [method, template = ""] = route.split(" ");
    const path = template.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ""));
    const url = new URL(path, baseUrl);
    for (const [name, value] of Object.entries(query ?? {})) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const headers = new Headers(extraHeaders);
    if (!form && !bytes) headers.set("Content-Type", lines ? "application/x-ndjson" : "application/json");
    if (/^\/api\/(admin|manuals|flows)\b/.test(path)) headers.set("Authorization", `Bearer ${staffKey}`);
    const content = method === "GET" ? null : (form ?? bytes ?? lines?.join("\n") ?? JSON.stringify(body ?? {}));
    // A redirect would carry the extra headers, which are secrets, to another host.
    const response = await fetch(url, { method, headers, body: content, redirect: "manual" });
    const text = await response.text();
    if (!response.ok || !response.headers.get("content-type")?.includes("json"))
      throw new ApiError(route, response, text);
    return JSON.parse(text);
  };
}

import type { z } from "zod";
import type { Endpoints, Route } from "../domain/api/endpoints.ts";

type Input<R extends Route, Part extends string> =
  Endpoints[R] extends Record<Part, infer Schema> ? z.input<Schema> : never;

interface Parts<R extends Route> {
  params?: Record<string, string>;
  query?: Input<R, "query">;
  body?: Input<R, "body">;
}

export type ApiCaller = <R extends Route>(route: R, parts?: Parts<R>) => Promise<z.output<Endpoints[R]["response"]>>;

/** For scripts and browser tests, which expect success: any other answer throws. Staff routes get the key. */
export function apiCaller(baseUrl: string, staffKey: string): ApiCaller {
  return async (route, { params = {}, query, body } = {}) => {
    const [method, template = ""] = route.split(" ");
    const path = template.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ""));
    const url = new URL(path, baseUrl);
    for (const [name, value] of Object.entries(query ?? {})) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const headers = new Headers({ "Content-Type": "application/json" });
    if (path.startsWith("/api/admin/")) headers.set("Authorization", `Bearer ${staffKey}`);
    const response = await fetch(url, { method, headers, body: method === "GET" ? null : JSON.stringify(body ?? {}) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${text}`);
    return JSON.parse(text);
  };
}

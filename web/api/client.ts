import type { z } from "zod";
import type { Endpoints, Route } from "../../domain/api/endpoints.ts";
import type { ParamsOf } from "../../domain/core/routes/endpoint.ts";
import { locale } from "../language/locale.ts";
import { isInDoubt, type Result } from "./result.ts";
import { send } from "./send.ts";

export type { Failure, Result } from "./result.ts";

export type Answer<R extends Route> = z.output<Endpoints[R]["response"]>;
export type Body<R extends Route> = Endpoints[R] extends { body: infer Schema } ? z.input<Schema> : never;
export type Query<R extends Route> = Endpoints[R] extends { query: infer Schema } ? z.input<Schema> : never;

/** Required exactly when the route cannot do without it. */
type Part<Name extends string, Value> = [Value] extends [never]
  ? { [Key in Name]?: undefined }
  : Record<never, never> extends Value
    ? { [Key in Name]?: Value }
    : { [Key in Name]: Value };

interface Delivery {
  /** Give one that must outlive the page; otherwise every POST gets its own. */
  idempotencyKey?: string;
  /** A booking's manage token. It travels in a header, where no URL log records it. */
  token?: string;
  signal?: AbortSignal;
}

type Options<R extends Route> = Delivery &
  Part<"params", Record<ParamsOf<R>, string>> &
  Part<"query", Query<R>> &
  Part<"body", Body<R>>;

type AnyOptions = Delivery & { params?: Record<string, string>; query?: object; body?: unknown };

/** The keys of POSTs whose fate is unknown, so that pressing the button again repeats them instead of adding one. */
const keysInDoubt = new Map<string, string>();

/** Sent with every request of this page. */
export const standingHeaders: Record<string, string> = { "Accept-Language": locale };

function urlOf(pattern: string, { params = {}, query = {} }: AnyOptions): string {
  const path = pattern.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ""));
  const search = String(new URLSearchParams(Object.entries(query).filter(([, value]) => (value ?? "") !== "")));
  return search ? `${path}?${search}` : path;
}

/** Calls a route of the API. It never throws: refusals and lost connections come back as a `Failure`. */
export function api<R extends Route>(
  route: R,
  ...options: Record<never, never> extends Options<R> ? [Options<R>?] : [Options<R>]
): Promise<Result<Answer<R>>>;
export function api(route: Route, ...[options = {}]: unknown[]): Promise<Result<unknown>> {
  return call(route, options as AnyOptions);
}

async function call(route: Route, options: AnyOptions): Promise<Result<unknown>> {
  const [method, pattern = ""] = route.split(" ");
  const url = urlOf(pattern, options);
  const body = method === "POST" || method === "PUT" ? JSON.stringify(options.body ?? {}) : undefined;
  const request = `${url} ${body}`;
  const key = method === "POST" && (options.idempotencyKey ?? keysInDoubt.get(request) ?? crypto.randomUUID());

  const headers = { ...standingHeaders };
  if (body) headers["Content-Type"] = "application/json";
  if (key) headers["Idempotency-Key"] = key;
  // A mangled link may hold characters that a header cannot carry.
  if (options.token) headers["X-Manage-Token"] = options.token.replace(/[^!-~]/g, "?");

  const result = await send(url, { method, headers, body, signal: options.signal });
  if (key && !result.ok && isInDoubt(result)) keysInDoubt.set(request, key);
  else keysInDoubt.delete(request);
  return result;
}

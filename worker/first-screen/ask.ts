import type { Route } from "../../domain/api/endpoints.ts";
import type { AnswerOf } from "../platform/http/handler.ts";

/** Calls a route as the page's reader would, within their rate limits. It rejects if the route refuses. */
export type Ask = <R extends Route>(
  route: R,
  query: Record<string, string | boolean | undefined>,
) => Promise<AnswerOf<R>>;

/** A route's "no", such as a rate limit. It is no fault. */
export class Refused extends Error {}

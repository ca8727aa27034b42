import { type Ask, Refused } from "../first-screen/ask.ts";
import type { Env } from "../platform/env.ts";
import { startTrace } from "../platform/http/trace.ts";
import { handlers } from "./handlers.ts";
import { type AnyHandler, serve } from "./serve.ts";
import { wrongSetting } from "./settings.ts";

/** A page's own questions take the way of any request, with its headers, so a page is no way around a limit. */
export const askerFor =
  (page: Request, env: Env): Ask =>
  async (route, query) => {
    if (wrongSetting(env)) throw new Refused();
    const url = new URL(route.replace("GET ", ""), page.url);
    for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, String(value));
    const request = new Request(url, { headers: page.headers });
    const answer = await serve(route, handlers[route] as AnyHandler, request, {}, env, startTrace());
    if (!answer.ok) throw new Refused();
    return answer.json();
  };

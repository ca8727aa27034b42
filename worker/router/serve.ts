import { mailboxOf } from "../../domain/accounts/rules.ts";
import { endpoints, type Route } from "../../domain/api/endpoints.ts";
import { type Catalog, RESTORING_VERSION } from "../../domain/catalog/catalog.ts";
import { readIn } from "../../domain/catalog/in-locale.ts";
import { isRefusal, type Problem, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { Endpoint } from "../../domain/core/routes/endpoint.ts";
import { parse, tidy } from "../../domain/core/routes/parse.ts";
import { signedInAccount } from "../accounts/sessions.ts";
import { checkChallenge, widgetOf } from "../fair-use/turnstile.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import { json, refusalResponse } from "../platform/http/answers.ts";
import { type JsonBody, NOT_JSON, readJson } from "../platform/http/body.ts";
import type { Call } from "../platform/http/handler.ts";
import { askedLocale, readerLocale } from "../platform/http/language.ts";
import type { Trace } from "../platform/http/trace.ts";
import { authorize, viewOf } from "../team/auth.ts";
import { throttle } from "./throttle.ts";

export type AnyHandler = ((call: Call) => unknown) & {
  furtherProblems?: (body: unknown, catalog: Catalog) => Problem[];
};

const OPEN_WHILE_RESTORING = / \/api\/(health|session|admin\/me|admin\/restore\/\w+)$/;

const NOTHING = { text: "", value: undefined };

function decoded(params: Record<string, string>): Record<string, string> {
  const entries = Object.entries(params).map(([name, value]) => {
    try {
      return [name, decodeURIComponent(value)];
    } catch {
      return [name, value];
    }
  });
  return Object.fromEntries(entries);
}

function parseBody(
  given: JsonBody | Refusal,
  endpoint: Endpoint,
  handler: AnyHandler,
  catalog: Catalog,
): { value: unknown } | Refusal {
  if (!endpoint.body) return NOTHING;
  if (isRefusal(given)) return given;
  const body = given.value === undefined ? {} : tidy(given.value);
  const parsed = parse(endpoint.body, body);
  if (!isRefusal(parsed)) return parsed;
  if (given.value === undefined) return NOT_JSON;
  const further = handler.furtherProblems?.(body, catalog) ?? [];
  const unnamed = further.filter(({ field }) => !parsed.problems.some((problem) => problem.field === field));
  return { ...parsed, problems: [...parsed.problems, ...unnamed] };
}

/** Takes a request through its route's declaration: authorize, count, parse, handle, answer. */
export async function serve(
  route: Route,
  handler: AnyHandler,
  request: Request,
  rawParams: Record<string, string>,
  env: Env,
  trace: Trace,
): Promise<Response> {
  const endpoint: Endpoint = endpoints[route];
  const url = new URL(request.url);
  const decline = (refusal: Refusal, origin?: "body" | "query"): Response =>
    refusalResponse(refusal, origin, readerLocale(request, trace));
  const identity = endpoint.access === "guest" ? null : await authorize(request, env, url, endpoint.access);
  if (isRefusal(identity)) return decline(identity);
  trace.memberId = identity?.id ?? null;
  const given = endpoint.body ? await readJson(request) : NOTHING;
  if (!isRefusal(given)) trace.body = given.value;
  const bodyText = endpoint.consumes || isRefusal(given) ? null : given.text;
  const limited = throttle({ route, request, url, env }, identity, bodyText);
  if (limited) return decline(limited);

  const params = decoded(rawParams);
  const checkedParams = endpoint.params && parse(endpoint.params, params);
  if (isRefusal(checkedParams)) return decline(checkedParams, "query");
  const query = endpoint.query ? parse(endpoint.query, tidy(Object.fromEntries(url.searchParams))) : NOTHING;
  if (isRefusal(query)) return decline(query, "query");
  const catalog = await currentCatalog(env.DB);
  if (catalog.version === RESTORING_VERSION && !OPEN_WHILE_RESTORING.test(route)) {
    return decline(refuse("unavailable", "restoring"));
  }
  const body = parseBody(given, endpoint, handler, catalog);
  if (isRefusal(body)) return decline(body);

  const call: Call = {
    route,
    request,
    url,
    env,
    catalog: endpoint.access === "guest" ? readIn(catalog, askedLocale(request, url)) : catalog,
    member: identity && viewOf(identity),
    isSignedInAt: async (email) =>
      email !== null && (await signedInAccount(env.DB, request, url))?.email === mailboxOf(email),
    params,
    query: query.value,
    body: body.value,
  };
  // Last, so that a request with a wrong field does not spend its token.
  const widget = widgetOf(env);
  const unproven = widget && (await checkChallenge(call, widget, isRefusal(given) ? undefined : given.value));
  if (unproven) return decline(unproven);

  const answer = await handler(call);
  if (answer instanceof Response) return answer;
  return isRefusal(answer) ? decline(answer, endpoint.body ? "body" : "query") : json(answer, endpoint.status);
}

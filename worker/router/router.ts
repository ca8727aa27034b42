import { type IRequest, IttyRouter } from "itty-router";
import type { Route } from "../../domain/api/endpoints.ts";
import { refuse } from "../../domain/core/refusal.ts";
import { startUpgrade } from "../operations/upgrade.ts";
import type { Env } from "../platform/env.ts";
import { refusalResponse } from "../platform/http/answers.ts";
import { readerLocale } from "../platform/http/language.ts";
import { logFault, logStaffChange, startTrace, type Trace } from "../platform/http/trace.ts";
import { faultResponse } from "./faults.ts";
import { handlers } from "./handlers.ts";
import { servePage } from "./pages.ts";
import { type AnyHandler, serve } from "./serve.ts";
import { wrongSetting } from "./settings.ts";

function answer(route: Route, request: IRequest, env: Env, trace: Trace): Response | Promise<Response> {
  trace.route = route;
  const setting = wrongSetting(env);
  if (setting)
    return refusalResponse(
      refuse("unavailable", "misconfigured", { values: { setting } }),
      "body",
      readerLocale(request),
    );
  startUpgrade(env);
  return serve(route, handlers[route] as AnyHandler, request, request.params, env, trace);
}

const noRoute = (request: Request): Response =>
  refusalResponse(refuse("not_found", "no_route"), "body", readerLocale(request));

const routes = IttyRouter<IRequest, [env: Env, trace: Trace], Response>();

for (const route of Object.keys(handlers) as Route[]) {
  const [method = "", path = ""] = route.split(" ");
  routes[method.toLowerCase() as "get" | "post" | "put" | "delete"](path, (request, env, trace) =>
    answer(route, request, env, trace),
  );
}
routes.all("/api/*", noRoute).get("*", servePage).head("*", servePage).all("*", noRoute);

function withRequestId(response: Response, requestId: string): Response {
  try {
    response.headers.set("x-request-id", requestId);
    return response;
  } catch {
    // The headers of an answer that came from a binding cannot be changed; those of its copy can.
    return withRequestId(new Response(response.body, response), requestId);
  }
}

export const router = {
  async fetch(request: Request, env: Env): Promise<Response> {
    const trace = startTrace();
    let response: Response;
    try {
      response = await routes.fetch(request, env, trace);
      logStaffChange(trace, response.status);
    } catch (error) {
      response = faultResponse(error, trace.requestId, readerLocale(request, trace));
      logFault(trace, response.status, error, request, env);
    }
    return withRequestId(response, trace.requestId);
  },
};

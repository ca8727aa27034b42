import { type IRequest, IttyRouter } from "itty-router";
import type { Route } from "../../domain/api/endpoints.ts";
import { refuse } from "../../domain/refusal.ts";
import type { Env } from "../env.ts";
import { handlers } from "../routes/handlers.ts";
import { wrongSetting } from "../settings.ts";
import { refusalResponse } from "./answers.ts";
import { faultResponse } from "./faults.ts";
import { servePage } from "./pages.ts";
import { type AnyHandler, serve } from "./serve.ts";

async function answer(route: Route, request: IRequest, env: Env, requestId: string): Promise<Response> {
  const setting = wrongSetting(env);
  if (setting) return refusalResponse(refuse("unavailable", "misconfigured", { values: { setting } }));
  try {
    return await serve(route, handlers[route] as AnyHandler, request, request.params, env);
  } catch (error) {
    return faultResponse(error, route, requestId);
  }
}

const noRoute = (): Response => refusalResponse(refuse("not_found", "no_route"));

const routes = IttyRouter<IRequest, [env: Env, requestId: string], Response>();

for (const route of Object.keys(handlers) as Route[]) {
  const [method = "", path = ""] = route.split(" ");
  routes[method.toLowerCase() as "get" | "post" | "put" | "delete"](path, (request, env, requestId) =>
    answer(route, request, env, requestId),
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
    const requestId = crypto.randomUUID();
    return withRequestId(await routes.fetch(request, env, requestId), requestId);
  },
};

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

async function answer(route: Route, request: IRequest, env: Env): Promise<Response> {
  const setting = wrongSetting(env);
  if (setting) return refusalResponse(refuse("unavailable", "misconfigured", { values: { setting } }));
  try {
    return await serve(route, handlers[route] as AnyHandler, request, request.params, env);
  } catch (error) {
    return faultResponse(error, route, request);
  }
}

const noRoute = (): Response => refusalResponse(refuse("not_found", "no_route"));

export const router = IttyRouter<IRequest, [Env], Response>();

for (const route of Object.keys(handlers) as Route[]) {
  const [method = "", path = ""] = route.split(" ");
  router[method.toLowerCase() as "get" | "post" | "put" | "delete"](path, (request, env) =>
    answer(route, request, env),
  );
}
router.all("/api/*", noRoute).get("*", servePage).head("*", servePage).all("*", noRoute);

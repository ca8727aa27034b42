import { NO_SERVICE } from "../../../domain/catalog/checks.ts";
import { type Refusal, refuse } from "../../../domain/core/refusal.ts";
import { sign } from "../../../domain/core/token.ts";
import type { liveEndpoints } from "../../../domain/live/routes.ts";
import { areLimitsOn } from "../../platform/allowances.ts";
import { CROSS_SITE, isCrossSite } from "../../platform/http/cross-site.ts";
import type { Call, Handlers } from "../../platform/http/handler.ts";
import { clientKeyOf } from "../../platform/http/limits/client-key.ts";
import { joinHub } from "../../platform/stubs.ts";
import { STAFF_TOPIC, topicOf } from "./hub.ts";

const NO_UPGRADE = refuse("malformed_request", "not_websocket");
const TOO_MANY = refuse("rate_limited", "too_many_requests", { values: { seconds: 60 } });

async function listen({ request, env, member }: Call, topic: string): Promise<Response | Refusal> {
  if (request.headers.get("upgrade")?.toLowerCase() !== "websocket") return NO_UPGRADE;
  const client = areLimitsOn(env) ? sign(env.LINK_SECRET, "listener", member?.id ?? clientKeyOf(request)) : "";
  const answer = await joinHub(env, topic, client);
  return answer.webSocket ? answer : TOO_MANY;
}

export const liveHandlers: Handlers<typeof liveEndpoints> = {
  "GET /api/services/:slug/live": (call) => {
    const service = call.catalog.services.get(call.params.slug);
    return service ? listen(call, topicOf(service)) : NO_SERVICE;
  },

  // Unlike other GETs, a socket can be read by whichever page opened it.
  "GET /api/admin/live": (call) => (isCrossSite(call.request, call.url) ? CROSS_SITE : listen(call, STAFF_TOPIC)),
};

import type { liveEndpoints } from "../../domain/api/live.ts";
import { sign } from "../../domain/booking/token.ts";
import { viewBooking } from "../../domain/booking/views.ts";
import { NO_SERVICE } from "../../domain/catalog/checks.ts";
import { type Refusal, refuse } from "../../domain/refusal.ts";
import { CROSS_SITE } from "../http/auth.ts";
import type { Call, Handlers } from "../http/handler.ts";
import { areLimitsOn } from "../http/limits/allowances.ts";
import { clientKeyOf } from "../http/limits/client-key.ts";
import { isCrossSite } from "../http/session.ts";
import { STAFF_TOPIC, topicOf } from "../live/hub.ts";
import { joinHub } from "../objects/stubs.ts";
import { readLines } from "../projection/read-lines.ts";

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

  "GET /api/admin/waitlist/overview": async ({ env, catalog }) => {
    const { lines, offers, isComplete } = await readLines(env.DB);
    const services = new Map([...catalog.services.values()].map((service) => [service.id, service]));
    return {
      lines: lines.flatMap(({ serviceId, ...line }) => {
        const service = services.get(serviceId);
        return service ? { service: service.slug, serviceName: service.name, ...line } : [];
      }),
      offers: offers.map((booking) => viewBooking(catalog, booking)),
      isComplete,
    };
  },
};

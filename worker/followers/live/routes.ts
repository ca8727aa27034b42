import { viewBooking } from "../../../domain/booking/views/booking.ts";
import { NO_SERVICE } from "../../../domain/catalog/checks.ts";
import { type Refusal, refuse } from "../../../domain/core/refusal.ts";
import { sign } from "../../../domain/core/token.ts";
import type { liveEndpoints } from "../../../domain/live/routes.ts";
import { readLines } from "../../booking/waitlist/read-waitlists.ts";
import type { Call, Handlers } from "../../platform/http/handler.ts";
import { areLimitsOn } from "../../platform/http/limits/allowances.ts";
import { clientKeyOf } from "../../platform/http/limits/client-key.ts";
import { joinHub } from "../../platform/stubs.ts";
import { CROSS_SITE } from "../../team/auth.ts";
import { isCrossSite } from "../../team/session.ts";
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

import type { Route } from "../../domain/api/endpoints.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { areLimitsOn } from "../platform/allowances.ts";
import type { Env } from "../platform/env.ts";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { admit, type Payer } from "../platform/http/limits/requests.ts";
import { payerOnPublicRoute, staffPayer } from "../team/auth.ts";
import type { Identity } from "../team/members.ts";

/** A monitor must always get an answer, and signing out must always work. */
const UNLIMITED: Route[] = ["GET /api/health", "DELETE /api/session"];

interface Arrival {
  route: Route;
  request: Request;
  url: URL;
  env: Env;
}

function payerOf({ route, request, url, env }: Arrival, identity: Identity | null): Payer {
  if (identity) return staffPayer(identity);
  if (route.includes(" /api/session")) return { kind: "signIn", key: clientKeyOf(request) };
  return payerOnPublicRoute(request, env, url);
}

/** Takes a request from the allowance of whoever sent it, or refuses it. */
export function throttle(arrival: Arrival, identity: Identity | null, body: string | null): Refusal | null {
  if (!areLimitsOn(arrival.env) || UNLIMITED.includes(arrival.route)) return null;
  return admit(arrival.env, payerOf(arrival, identity), arrival.request, body);
}

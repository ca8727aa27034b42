// Who sends a command, and what tells their repeat from a new request.

import type { Actor } from "../../../domain/core/events.ts";
import { LIMITS } from "../../../domain/core/limits.ts";
import { type Refusal, refuse } from "../../../domain/core/refusal.ts";
import { sign } from "../../../domain/core/token.ts";
import type { Idempotency } from "../idempotency.ts";
import type { Call } from "./handler.ts";

export const actorOf = ({ member }: Call): Actor =>
  member ? { type: "staff", id: member.id, name: member.name } : { type: "guest" };

const tokenIn = (input: unknown): string | undefined => (input as { token?: string } | undefined)?.token;

export const tokenOf = (call: Call): string | undefined =>
  tokenIn(call.body) ?? tokenIn(call.query) ?? call.request.headers.get("x-manage-token") ?? undefined;

/** The caps and the command both ask, and each answer is two keyed hashes. */
const answered = new WeakMap<Call, { reference: string; idempotency: Idempotency }>();

/** The key is scoped to the route, the booking and the staff member; the home adds the service-day by storing it. */
export function idempotencyOf(call: Call, reference = ""): Idempotency | Refusal | undefined {
  const key = call.request.headers.get("idempotency-key");
  if (!key) return undefined;
  if (key.length > LIMITS.idempotencyKey) {
    return refuse("invalid_input", "key_too_long", { values: { limit: LIMITS.idempotencyKey } });
  }
  const known = answered.get(call);
  if (known?.reference === reference) return known.idempotency;
  const { LINK_SECRET } = call.env;
  // The reference is given apart, as it was read: it has many spellings.
  const scope = [call.route, Object.values({ ...call.params, reference }), call.member?.id ?? ""].join(" ");
  const idempotency = {
    key: sign(LINK_SECRET, "idempotency", `${scope} ${key}`),
    fingerprint: sign(LINK_SECRET, "request", JSON.stringify({ ...(call.body as object), token: undefined })),
  };
  answered.set(call, { reference, idempotency });
  return idempotency;
}

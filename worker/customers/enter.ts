import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { decideCustomer } from "../../domain/customers/decide.ts";
import type { Details } from "../../domain/customers/events.ts";
import { customerIdOf } from "../../domain/customers/identity.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { customer } from "../platform/stubs.ts";

export const UNREACHABLE = refuse("invalid_input", "unreachable", { field: "email" });

/** Brings a customer in, or adds to their record what it lacks. Safe to repeat. */
export async function enterCustomer(
  call: Call,
  { note, ...details }: Details & { note: string | null },
  { dryRun = false }: { dryRun?: boolean | undefined } = {},
): Promise<"imported" | "skipped" | Refusal> {
  const id = customerIdOf(call.env.LINK_SECRET, details);
  if (id === null) return UNREACHABLE;
  const command = { type: "fill_in", actor: actorOf(call), known: details, details, note } as const;
  const object = customer(call.env, id);
  const outcome = dryRun ? decideCustomer(command, await object.record()) : await object.execute({ command });
  if (isRefusal(outcome)) return outcome;
  return (Array.isArray(outcome) ? outcome.length > 0 : outcome) ? "imported" : "skipped";
}

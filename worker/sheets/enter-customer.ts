// As `worker/customers/enter.ts`, which cannot be imported from here while the plans import this folder's export.
import { isRefusal } from "../../domain/core/refusal.ts";
import { decideCustomer } from "../../domain/customers/decide.ts";
import { customerIdOf } from "../../domain/customers/identity.ts";
import type { Person } from "../../domain/sheets/person.ts";
import { badCell } from "../../domain/sheets/values.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { customer } from "../platform/stubs.ts";
import type { Outcome } from "./enter.ts";

export async function enterCustomer(
  call: Call,
  { note, ...details }: Person,
  { dryRun = false } = {},
): Promise<Outcome> {
  const id = customerIdOf(call.env.LINK_SECRET, details);
  if (id === null) return badCell("email", "row_no_contact");
  const command = { type: "fill_in", actor: actorOf(call), known: details, details, note } as const;
  const object = customer(call.env, id);
  const outcome = dryRun ? decideCustomer(command, await object.record()) : await object.execute({ command });
  if (isRefusal(outcome)) return outcome;
  return (Array.isArray(outcome) ? outcome.length > 0 : outcome) ? "imported" : "skipped";
}

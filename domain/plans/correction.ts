import type { Correction } from "../booking/party/edit.ts";
import { isSameEmail } from "../core/text/contact.ts";
import type { SubscriptionEvent } from "./events.ts";

/** The correction that gave the subscriber their present address. One of letter case alone does not count. */
export function lastCorrectionOf(trail: readonly SubscriptionEvent[]): Correction | null {
  let address: string | undefined;
  let last: Correction | null = null;
  for (const event of trail) {
    const to = event.type === "created" || event.type === "link_replaced" ? event.personal?.email : undefined;
    if (to && address && !isSameEmail(address, to)) last = { from: address, to, atMs: event.atMs };
    address = to ?? address;
  }
  return last;
}

// Whether a guest has shown that an address is theirs: by being signed in at it, or by a link that was mailed to it.

import type { Service } from "../../domain/catalog/service.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { isProof } from "../../domain/fair-use/proof.ts";
import { canMail } from "../platform/can-mail.ts";
import type { Call } from "../platform/http/handler.ts";
import { readTrail, type Target } from "./target.ts";

/** If mail has been switched off since, nobody could confirm, so nobody is asked to. */
export const asksForProof = (call: Call, service: Service | undefined): boolean =>
  call.member === null && service?.verifiesEmail === true && canMail(call.env);

/** The proof is only as good as the token, which the home checks with the command. */
export async function hasProof(call: Call & { body: { proof?: string } }, { access }: Target): Promise<boolean> {
  const { proof } = call.body;
  if (proof && access.token && isProof(call.env.LINK_SECRET, access.token, proof)) return true;
  const trail = await readTrail(call);
  return !isRefusal(trail) && call.isSignedInAt(trail.booking.contact?.email ?? null);
}

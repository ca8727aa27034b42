import { HOUR_MS } from "../../domain/core/time/days.ts";
import { sign } from "../../domain/core/token.ts";
import type { TakerKind } from "../../domain/fair-use/caps.ts";
import { inboxOf } from "../../domain/fair-use/inbox.ts";
import type { Env } from "../platform/env.ts";
import { clientKeyOf, UNKNOWN_CLIENT } from "../platform/http/limits/client-key.ts";

/** An address or a client, known by a keyed hash. */
export interface Taker {
  kind: TakerKind;
  key: string;
  /** It stands for all the guests whose client address is not known. */
  isEveryone?: boolean;
  /** Until when what it books now counts against it, if that is before the booking's start. */
  lapsesAtMs: number | null;
}

const addressKeyOf = (env: Env, email: string): string => sign(env.LINK_SECRET, "fair-use-address", inboxOf(email));

export function takersOf(env: Env, request: Request, email: string | null): Taker[] {
  const client = clientKeyOf(request);
  // Without addresses all guests are one client. A flood is still stopped, but a business's ordinary trade is not.
  const isEveryone = client === UNKNOWN_CLIENT;
  const key = sign(env.LINK_SECRET, "fair-use-client", client);
  const takers: Taker[] = [{ kind: "client", key, isEveryone, lapsesAtMs: isEveryone ? Date.now() + HOUR_MS : null }];
  return email === null ? takers : [{ kind: "address", key: addressKeyOf(env, email), lapsesAtMs: null }, ...takers];
}

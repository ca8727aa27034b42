import type { Command } from "../../../domain/booking/decide.ts";
import type { Credit } from "../../../domain/booking/state/credit.ts";
import type { Contact } from "../../../domain/booking/state/events.ts";
import type { Actor } from "../../../domain/core/events.ts";
import { manageTokenOf } from "../../../domain/core/token.ts";
import type { Order } from "../../../worker/ledger/home/order.ts";
import type { Random } from "../../testing/random.ts";
import type { Business } from "../business.ts";
import { type HomeCalls, LINK_SECRET } from "../cluster.ts";
import type { State, Story } from "../model.ts";

export interface Request {
  home: string;
  /** For the trace. */
  detail: unknown;
  /** Called again for each retry. */
  send(home: HomeCalls): Promise<unknown>;
  /** What a success promises of the booking that it answers with. */
  isMetBy?(state: State): boolean;
}

export interface Occasion {
  /** The request's idempotency key, and the id of its actor. */
  id: string;
  random: Random;
  business: Business;
  /** Set for a command that is `onPlan`. */
  credit?: Credit | undefined;
}

export const staff = ({ id }: Occasion): Actor => ({ type: "staff", id });
export const anyone = ({ id, random }: Occasion): Actor => ({ type: random.chance(0.7) ? "guest" : "staff", id });
export const duration = ({ random }: Occasion): number => random.pick([60, 60, 60, 60, 30, 90]);

export const contactOf = ({ id }: Occasion): Contact => ({
  name: "Sample Guest",
  email: `${id}@example.com`,
  phone: null,
  note: null,
});

export function order(
  { id }: Occasion,
  target: Story | string,
  command: Command,
  isMetBy: Request["isMetBy"],
  reach: Pick<Order, "repeatsAtMs" | "scope"> = {},
): Request {
  const accessTo = ({ reference }: Story): { reference: string; token: string | null } => ({
    reference,
    token: command.actor.type === "guest" ? manageTokenOf(LINK_SECRET, reference) : null,
  });
  const [home, access] = typeof target === "string" ? [target] : [target.home, accessTo(target)];
  const whole = { command, access, catalogVersion: 1, idempotency: { key: id, fingerprint: id }, ...reach };
  return {
    home,
    detail: { ...command, ...reach, reference: access?.reference },
    send: (stub) => stub.execute(whole),
    isMetBy,
  };
}

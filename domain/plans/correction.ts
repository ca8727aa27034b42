import type { Correction } from "../booking/party/edit.ts";
import { isSameEmail } from "../core/text/contact.ts";
import type { SubscriptionEvent } from "./events.ts";

/** The subscriber's present address and all others that they had; null where there is no other. */
export function correctionOf(trail: readonly SubscriptionEvent[]): Correction | null {
  const given = trail.flatMap((event) =>
    (event.type === "created" || event.type === "link_replaced") && event.personal
      ? [{ email: event.personal.email, atMs: event.atMs }]
      : [],
  );
  const to = given.at(-1)?.email;
  if (!to) return null;
  const formers = given.flatMap(({ email }, index) => {
    const next = given[index + 1];
    return next && !isSameEmail(email, to) ? [{ email, untilMs: next.atMs }] : [];
  });
  return formers.length > 0 ? { formers, to } : null;
}

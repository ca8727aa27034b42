// A subscription that is driven by commands and a clock, as its object drives it.

import { planSettings } from "../../catalog/plan.ts";
import { stamped } from "../../core/events.ts";
import { isRefusal } from "../../core/refusal.ts";
import { dueInvoice } from "../billing.ts";
import { decideSubscription } from "../decide.ts";
import { evolveSubscription } from "../evolve.ts";

/** A date, or a date with a time, in UTC. */
export const ms = (text) => Date.parse(text.includes("T") ? `${text}Z` : text);

/** The reverse of `ms`. */
export const text = (atMs) => atMs && new Date(atMs).toISOString().slice(0, 16).replace("T00:00", "");

const planWith = (settings) => ({
  ...planSettings.parse({
    name: "Sample",
    timezone: "UTC",
    services: ["sample"],
    price: { amountMinor: 5000, currency: "EUR" },
    ...settings,
  }),
  slug: "sample",
  version: 1,
});

export class Member {
  state = null;

  constructor(settings, claimedAt = "2027-01-31", { startsAt = claimedAt, actor = "guest" } = {}) {
    const claimed = { plan: planWith(settings), tokenHash: "", origin: "", locale: "en", wishedStartMs: ms(startsAt) };
    const subscriber = { name: "Sample Guest", email: "guest@example.com", phone: null };
    this.send(claimedAt, "claim", { claimed, subscriber, actor: { type: actor } });
  }

  /** Returns the reason of a refusal, or null. */
  send(at, type, fields = {}) {
    if (this.state) this.invoicesBy(at);
    const decision = decideSubscription({ type, actor: { type: "staff" }, ...fields }, this.state, ms(at));
    if (isRefusal(decision)) return decision.problems[0].reason;
    this.#append(decision, at);
    return null;
  }

  invoicesBy(at) {
    while (dueInvoice(this.state, ms(at)).length > 0) this.#append(dueInvoice(this.state, ms(at)), at);
    return this.state.invoices;
  }

  billedBy(at) {
    return this.invoicesBy(at).map(({ fromMs }) => text(fromMs));
  }

  #append(drafts, at) {
    this.state = stamped(drafts, "SAMP1E000000", this.state?.revision ?? 0, ms(at)).reduce(
      evolveSubscription,
      this.state,
    );
  }
}

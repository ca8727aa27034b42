import { book } from "../../domain/booking/lifecycle/book.ts";
import type { Decision } from "../../domain/booking/state/decision.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { Tally } from "../../domain/schedule/occupancy.ts";
import type { UsageOf } from "../../domain/schedule/vacancy.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { outsideBusy } from "../booking/commands.ts";
import type { Call } from "../platform/http/handler.ts";
import { keeperNamed } from "../platform/stubs.ts";
import { commandOf, type Outcome, wasEntered } from "./enter.ts";

/** One lane of a dry run: the ledger's own decision, against a copy of what the keepers hold. */
export class Rehearsal {
  readonly #call: Call;
  readonly #tallies = new Map<KeeperName, Tally>();

  constructor(call: Call) {
    this.#call = call;
  }

  async enter(entry: Entry): Promise<Outcome> {
    if (await wasEntered(this.#call, entry)) return "skipped";
    const decision = await this.#decide(entry);
    if (isRefusal(decision)) return decision;
    for (const demand of decision.demands) this.#tallies.get(demand.keeper)?.count(demand, 1);
    return "imported";
  }

  async #decide(entry: Entry): Promise<Decision> {
    const { env, catalog } = this.#call;
    const { service, wanted } = entry;
    const command = {
      ...commandOf(this.#call, entry),
      busy: await outsideBusy(this.#call, service, wanted.startsAtMs),
    };
    for (;;) {
      const unseen = new Set<KeeperName>();
      const usageOf: UsageOf = (keeper) => {
        if (!this.#tallies.has(keeper)) unseen.add(keeper);
        return this.#tallies.get(keeper)?.usage ?? [];
      };
      const decision = book(command, {
        nowMs: Date.now(),
        catalog,
        service,
        usageOf,
        claimId: "",
        tokenHash: () => "",
      });
      if (unseen.size === 0) return decision;
      for (const keeper of unseen) this.#tallies.set(keeper, new Tally(await keeperNamed(env, keeper).look(null)));
    }
  }
}

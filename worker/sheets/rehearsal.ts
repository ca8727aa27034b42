import { book } from "../../domain/booking/lifecycle/book.ts";
import type { Decision } from "../../domain/booking/state/decision.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { Tally, type Usage } from "../../domain/schedule/occupancy.ts";
import type { UsageOf } from "../../domain/schedule/vacancy.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { outsideBusy } from "../booking/commands.ts";
import type { Call } from "../platform/http/handler.ts";
import { keeperNamed } from "../platform/stubs.ts";
import { commandOf, type Outcome, wasEntered } from "./enter.ts";

/** What a dry run's keepers would hold by now. Its rows leave no trace, so a lane takes this into its next step. */
export type Carry = [KeeperName, Usage[]][];

/** A row reaches back by its buffer, and who is least busy depends on the whole day. */
const LOOK_BACK_MS = 2 * DAY_MS;

/** One lane of a dry run: the ledger's own decision, against a copy of what the keepers hold. */
export class Rehearsal {
  readonly #call: Call;
  readonly #nowMs: number;
  readonly #tallies: Map<KeeperName, Tally>;

  constructor(call: Call, nowMs: number, carry: Carry = []) {
    this.#call = call;
    this.#nowMs = nowMs;
    this.#tallies = new Map(carry.map(([keeper, usage]) => [keeper, new Tally(usage)]));
  }

  /** All that can matter to rows from an instant on. */
  carryFrom(fromMs: number): Carry {
    const all: Carry = [...this.#tallies].map(([keeper, { usage }]) => [keeper, usage]);
    return all.filter(([, usage]) => usage.some(({ toMs }) => toMs > fromMs - LOOK_BACK_MS));
  }

  async enter(entry: Entry): Promise<Outcome> {
    if (await wasEntered(this.#call, entry, entry.identity)) return "skipped";
    const decision = await this.#decide(entry);
    if (isRefusal(decision)) return decision;
    for (const demand of decision.demands) this.#tallies.get(demand.keeper)?.count(demand, 1);
    return "imported";
  }

  async #decide(entry: Entry): Promise<Decision> {
    const { env, catalog } = this.#call;
    const { service, wanted } = entry;
    const command = {
      ...commandOf(this.#call, entry, this.#nowMs),
      busy: await outsideBusy(this.#call, service, wanted.startsAtMs),
    };
    for (;;) {
      const unseen = new Set<KeeperName>();
      const usageOf: UsageOf = (keeper) => {
        if (!this.#tallies.has(keeper)) unseen.add(keeper);
        return this.#tallies.get(keeper)?.usage ?? [];
      };
      const decision = book(command, {
        nowMs: this.#nowMs,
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

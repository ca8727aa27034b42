import { isDeepStrictEqual } from "node:util";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { within } from "../../worker/platform/deadline.ts";
import { SUBSCRIPTION } from "./business.ts";
import type { Cluster, HomeCalls } from "./cluster.ts";
import { COMMANDS, isBooked } from "./commands.ts";
import type { Model } from "./model.ts";
import type { Request } from "./requests/request.ts";
import { subscribe } from "./requests/subscription.ts";
import { NO_FAULTS, type World } from "./world.ts";

const PATIENCE_MS = 12_000;
const MAX_TRIES = 5;
/** Of sending a request again although it succeeded, as a reloaded page does. */
const RESEND_CHANCE = 0.15;

const LOTS = Object.entries(COMMANDS).flatMap((entry) => Array.from({ length: entry[1].weight }, () => entry));

/** The guests and staff. They retry with their keys, and hold each answer against the model. */
export class Callers {
  readonly #world: World;
  readonly #cluster: Cluster;
  readonly #model: Model;
  #requests = 0;

  constructor(world: World, cluster: Cluster, model: Model) {
    this.#world = world;
    this.#cluster = cluster;
    this.#model = model;
  }

  startRequest(): void {
    const id = `request-${++this.#requests}`;
    const [name, request] = this.#draw(id);
    this.#world.count(`commands: ${name}`);
    this.#world.trace(`${id} ${name}`, request.detail);
    void this.#pursue(id, request).then((outcome) => this.#world.count(`outcomes: ${outcome}`));
  }

  #draw(id: string): [name: string, Request] {
    const { random } = this.#world;
    const { business, subscription } = this.#model;
    const { plan } = business;
    if (plan && this.#requests === 1) return ["subscribe", subscribe({ id, random, business }, plan)];
    const credit =
      plan && subscription.length > 0 ? { ...plan, subscription: SUBSCRIPTION, planName: plan.name } : undefined;
    for (;;) {
      const [name, kind] = random.pick(LOTS);
      if (kind.onPlan && !credit) continue;
      const occasion = { id, random, business, credit: kind.onPlan && credit };
      if ("create" in kind) return [name, kind.create(occasion)];
      const all = [...this.#model.stories.values()];
      const stories = random.chance(0.85) ? all.filter(kind.prefers ?? isBooked) : all;
      if (stories.length > 0) return [name, kind.change(occasion, random.pick(stories))];
    }
  }

  async #pursue(id: string, request: Request): Promise<string> {
    const { random, timeline } = this.#world;
    const home = this.#cluster.stub<HomeCalls>({ name: id, isAlive: true }, request.home);
    let outcome = "given up";
    let first: Booking | undefined;
    // Once the faults stop nobody calls again, so that only alarms can finish what is left.
    for (let tries = 0; tries < MAX_TRIES && this.#world.faults !== NO_FAULTS; tries++) {
      if (tries > 0) this.#world.count("retries: with the same key");
      const answer = await within(timeline, PATIENCE_MS, request.send(home)).catch(() => null);
      if (isRefusal(answer) && answer.refused !== "unavailable") {
        // An erasure makes the booking's receipts match nothing.
        if (first && answer.refused !== "idempotency_key_reused") {
          this.#world.violate("exactly-once", `${id} succeeded, and was then refused with ${answer.refused}`);
        }
        return first ? outcome : `refused, ${answer.refused}`;
      }
      if (answer !== null && !isRefusal(answer)) {
        outcome = "succeeded";
        if (request.isMetBy) {
          first ??= answer as Booking;
          this.#judge(id, request, answer as Booking, first);
        }
        if (!random.chance(RESEND_CHANCE)) break;
      }
      await new Promise<void>((resolve) => timeline.after(random.between(10, 2000), resolve));
    }
    return outcome;
  }

  #judge(id: string, request: Request, { reference, revision, status, place }: Booking, first: Booking): void {
    const state = this.#model.stories.get(reference)?.entries[revision - 1]?.state;
    if (state?.status !== status || !isDeepStrictEqual(state.place, place) || !request.isMetBy?.(state)) {
      this.#world.violate("durable", `${id} was told what the log of ${reference} does not say at ${revision}`);
    }
    if (reference !== first.reference || revision !== first.revision) {
      this.#world.violate("exactly-once", `${id} was given two different answers`);
    }
  }
}

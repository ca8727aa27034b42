import { isRefusal } from "../../domain/core/refusal.ts";
import { within } from "../../worker/platform/deadline.ts";
import { SUBSCRIPTION } from "./business.ts";
import type { Cluster, HomeCalls } from "./cluster.ts";
import { COMMANDS, isBooked, type Kind } from "./commands.ts";
import { ANSWERS } from "./invariants/answers.ts";
import { check } from "./invariants/check.ts";
import { checkReported, sightOf } from "./invariants/index-erasure.ts";
import type { Model } from "./model.ts";
import type { Request } from "./requests/request.ts";
import { subscribe } from "./requests/subscription.ts";
import { NO_FAULTS, type World } from "./world.ts";

const PATIENCE_MS = 12_000;
const MAX_TRIES = 5;
/** Of sending a request again although it succeeded, as a reloaded page does. */
const RESEND_CHANCE = 0.15;

/** The guests and staff. They retry with their keys, and hold each answer against the model. */
export class Callers {
  readonly #world: World;
  readonly #cluster: Cluster;
  readonly #model: Model;
  readonly #lots: [name: string, Kind][];
  #requests = 0;
  #lastArrival: Request | undefined;

  constructor(world: World, cluster: Cluster, model: Model) {
    this.#world = world;
    this.#cluster = cluster;
    this.#model = model;
    this.#lots = Object.entries(COMMANDS).flatMap(([name, kind]) =>
      Array.from({ length: kind.themed?.[model.business.theme] ?? kind.weight }, (): [string, Kind] => [name, kind]),
    );
  }

  startRequest(): void {
    checkReported(this.#world, { model: this.#model, cluster: this.#cluster });
    const id = `request-${++this.#requests}`;
    const [name, request] = this.#draw(id);
    this.#model.asked.set(id, { ...request.asked, atMs: this.#world.timeline.nowMs });
    if (request.asked.command?.type === "book") this.#lastArrival = request;
    this.#world.count(`commands: ${name}`);
    this.#world.trace(`${id} ${name}`, request.detail);
    if (request.kills) this.#cluster.objects.get(request.kills)?.kill();
    void this.#pursue(id, request).then((outcome) => this.#world.count(`outcomes: ${outcome}`));
  }

  #draw(id: string): [name: string, Request] {
    const { random, timeline } = this.#world;
    const { business, subscription, records } = this.#model;
    const { plan } = business;
    if (plan && this.#requests === 1) return ["subscribe", subscribe({ id, random, business, records }, plan)];
    const credit =
      plan && subscription.length > 0 ? { ...plan, subscription: SUBSCRIPTION, planName: plan.name } : undefined;
    for (;;) {
      const [name, kind] = random.pick(this.#lots);
      if (kind.onPlan && !credit) continue;
      const occasion = { id, random, business, records, lastArrival: this.#lastArrival, credit: kind.onPlan && credit };
      if ("create" in kind) return [name, kind.create(occasion)];
      const all = [...this.#model.stories.values()];
      const stories = random.chance(0.9)
        ? all.filter((story) => (kind.prefers ?? isBooked)(story, timeline.nowMs))
        : all;
      if (stories.length > 0) return [name, kind.change(occasion, random.pick(stories))];
    }
  }

  async #pursue(id: string, request: Request): Promise<string> {
    const [world, model, cluster] = [this.#world, this.#model, this.#cluster];
    const { random, timeline } = world;
    const caller = { name: id, isAlive: true };
    const [home, surroundings] = [
      cluster.stub<HomeCalls>(caller, request.home),
      cluster.surroundingsOf(caller, timeline),
    ];
    let first: unknown;
    // Once the faults stop nobody calls again, so that only alarms can finish what is left.
    for (let tries = 0; tries < MAX_TRIES && world.faults !== NO_FAULTS; tries++) {
      if (tries > 0) world.count("retries: with the same key");
      const before = {
        storiesBefore: [...model.stories.values()],
        wasDone: first !== undefined || model.hasActed(id),
        sentAtMs: timeline.nowMs,
        sightBefore: request.asked.isByIndex && sightOf(cluster),
      };
      const answer = await within(timeline, PATIENCE_MS, request.send(home, surroundings)).catch(() => null);
      if (answer !== null && !(isRefusal(answer) && answer.refused === "unavailable")) {
        check(world, ANSWERS, { model, cluster, id, request, answer, first, ...before });
        if (isRefusal(answer)) return first === undefined ? `refused, ${answer.refused}` : "succeeded";
        if (first === undefined) model.toldAtMs.set(id, timeline.nowMs);
        first ??= answer;
        if (!random.chance(RESEND_CHANCE)) break;
      }
      await new Promise<void>((resolve) => timeline.after(random.between(10, 2000), resolve));
    }
    return first === undefined ? "given up" : "succeeded";
  }
}

import type { Booking } from "../../../domain/booking/state/booking.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import type { WaitlistPriority } from "../claims/keeper.ts";
import type { OfferDelay } from "../claims/offer-delay.ts";
import type { HomeHost } from "../host.ts";
import type { BackgroundTask } from "../task-scheduler.ts";
import type { Waitlist } from "./waitlist.ts";

const LAPSES_AT_ONCE = 200;

/** Carries out a command of the system's for one waiter. `onLook` is called if that depends on another keeper. */
export type Attend = (
  type: "offer" | "lapse",
  reference: string,
  catalogVersion: number,
  onLook: () => void,
) => Promise<Booking | Refusal>;

/** Offers room to the waiters who fit, before anything is granted to anyone else. */
export class WaitlistOffers implements BackgroundTask, WaitlistPriority {
  readonly name = "waitlist";
  readonly #host: HomeHost;
  readonly #waitlist: Waitlist;
  readonly #delay: OfferDelay;
  readonly #attend: Attend;
  /** Counts whatever may have made room. A restart starts behind, since it cannot know what it missed. */
  #changes = 1;
  #servedChanges = 0;
  #catalogVersion = 0;
  #dependsOnOthers = false;
  #current: Promise<void> = Promise.resolve();
  #next: Promise<void> | null = null;

  constructor(host: HomeHost, waitlist: Waitlist, delay: OfferDelay, attend: Attend) {
    this.#delay = delay;
    this.#host = host;
    this.#waitlist = waitlist;
    this.#attend = attend;
  }

  noteChange(): void {
    this.#changes += 1;
  }

  noteCatalog(version: number): void {
    if (version <= this.#catalogVersion) return;
    this.#catalogVersion = version;
    this.noteChange();
  }

  get isBehind(): boolean {
    return this.#servedChanges < this.#changes && !this.#waitlist.isEmpty;
  }

  /** Whether there are offers to make even though nobody else asks for the room. */
  get isDue(): boolean {
    return this.isBehind && this.#delay.untilMs <= this.#host.clock.now();
  }

  get dependsOnOthers(): boolean {
    return this.#dependsOnOthers && !this.#waitlist.isEmpty;
  }

  dueAtMs(): number | null {
    const earliestStartMs = this.#waitlist.earliestStartMs();
    return this.isBehind ? Math.min(this.#delay.untilMs, earliestStartMs ?? 0) : earliestStartMs;
  }

  run(): Promise<void> {
    return this.serve();
  }

  /** Resolves after a pass that began after this call. Callers who come during one pass share the next. */
  serve(): Promise<void> {
    const begin = (): Promise<void> => {
      this.#next = null;
      this.#current = this.#pass();
      return this.#current;
    };
    this.#next ??= this.#current.then(begin, begin);
    return this.#next;
  }

  async #pass(): Promise<void> {
    const changes = this.#changes;
    let hasLooked = false;
    const attend = async (type: "offer" | "lapse", reference: string): Promise<boolean> => {
      const outcome = await this.#attend(type, reference, this.#catalogVersion, () => {
        hasLooked = true;
        this.#dependsOnOthers = true;
      });
      if (isRefusal(outcome) && outcome.refused === "unavailable")
        throw new Error(`no answer from a keeper for ${reference}`);
      // A waiter who left during the pass makes way for the next of the same kind, as one who got an offer does.
      return !isRefusal(outcome) || outcome.refused === "invalid_transition";
    };
    for (const reference of this.#waitlist.startingBy(this.#host.clock.now(), LAPSES_AT_ONCE))
      await attend("lapse", reference);

    const passedOver = new Set<string>();
    for (let heads = this.#waitlist.heads(); heads.length > 0; ) {
      // Those passed over may fit by now, so the next pass starts from the front.
      if (passedOver.size > 0 && this.#changes > changes) return;
      const reference = heads.shift() ?? "";
      if (await attend("offer", reference)) heads = this.#waitlist.heads().filter((head) => !passedOver.has(head));
      else passedOver.add(reference);
    }
    this.#servedChanges = changes;
    this.#dependsOnOthers = hasLooked;
  }
}

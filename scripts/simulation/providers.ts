import { type Channel, SENT, type SendResult } from "../../worker/followers/delivery/channel.ts";
import { mailChannel } from "../../worker/notices/mail-channel.ts";
import { providerOf } from "../../worker/notices/notifications.ts";
import { calendarChannel } from "../../worker/outside-calendars/channel.ts";
import type { Network, Party } from "./network.ts";
import { NO_FAULTS, type World } from "./world.ts";

const REJECTION_CHANCE = 0.05;

/** The mail and calendar services, behind the product's own channels. */
export class Providers {
  /** As "channel reference/sequence", and for a participant "/participant-id" after it. */
  readonly received = new Set<string>();
  readonly #world: World;
  readonly #network: Network;

  constructor(world: World, network: Network) {
    this.#world = world;
    this.#network = network;
  }

  channelsFor(home: Party): Channel[] {
    const mail = providerOf("simulated", ({ idempotencyKey }) =>
      this.#send(home, "mail", idempotencyKey.split("/", idempotencyKey.includes("/participant-") ? 3 : 2).join("/")),
    );
    const write = ({ reference, sequence }: { reference: string; sequence: number }): Promise<SendResult> =>
      this.#send(home, "calendar", `${reference}/${sequence}`);
    const writes = { createEvent: write, updateEvent: write, cancelEvent: write };
    return [
      mailChannel(mail, (reference, origin) => `${origin}/manage/${reference}#token=sample-token`),
      calendarChannel({ name: "simulated", checkConflicts: async () => [], ...writes }),
    ];
  }

  #send(home: Party, channel: string, notice: string): Promise<SendResult> {
    return this.#network.call(home, channel, notice, (): SendResult => {
      if (this.#world.faults !== NO_FAULTS && this.#world.random.chance(REJECTION_CHANCE)) {
        this.#world.fault("notice rejected", `${channel} ${notice}`);
        return { isSent: false, error: "simulated: rejected", isWorthRetrying: false };
      }
      this.received.add(`${channel} ${notice}`);
      return SENT;
    });
  }
}

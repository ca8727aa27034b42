import { type Channel, SENT, type SendResult } from "../../worker/followers/delivery/channel.ts";
import { mailChannel } from "../../worker/notices/mail-channel.ts";
import { providerOf } from "../../worker/notices/notifications.ts";
import type { StoredMessage } from "../../worker/notices/stored-message.ts";
import { calendarChannel } from "../../worker/outside-calendars/channel.ts";
import { linkTo } from "./links.ts";
import type { Network, Party } from "./network.ts";
import { NO_FAULTS, type World } from "./world.ts";

const REJECTION_CHANCE = 0.05;

/** One attempt to send a message. */
export interface Letter {
  key: string;
  reference: string;
  /** The sequence of the event that it tells of. */
  about: number;
  notice: string | undefined;
  recipient: string;
  text: string;
  atMs: number;
}

/** The mail and calendar services, behind the product's own channels. */
export class Providers {
  /** As "reference/sequence to address", where a calendar's address is "calendar". */
  readonly received = new Set<string>();
  /** In the order in which they were handed over, whether or not they arrived. */
  readonly letters: Letter[] = [];
  readonly #world: World;
  readonly #network: Network;

  constructor(world: World, network: Network) {
    this.#world = world;
    this.#network = network;
  }

  mailFor(home: Party): Channel<StoredMessage> {
    const mail = providerOf("simulated", ({ idempotencyKey: key, reference = "", notice, recipient, text }) => {
      const about = Number(key.split("/")[1]);
      this.letters.push({ key, reference, about, notice, recipient, text, atMs: this.#world.timeline.nowMs });
      return this.#send(home, "mail", `${reference}/${about} to ${recipient}`);
    });
    return mailChannel(mail, linkTo);
  }

  calendarFor(home: Party): Channel {
    const write = ({ reference, sequence }: { reference: string; sequence: number }): Promise<SendResult> =>
      this.#send(home, "calendar", `${reference}/${sequence} to calendar`);
    const writes = { createEvent: write, updateEvent: write, cancelEvent: write };
    return calendarChannel({ name: "simulated", checkConflicts: async () => [], ...writes });
  }

  #send(home: Party, channel: string, notice: string): Promise<SendResult> {
    return this.#network.call(home, channel, notice, (): SendResult => {
      if (this.#world.faults !== NO_FAULTS && this.#world.random.chance(REJECTION_CHANCE)) {
        this.#world.fault("notice rejected", `${channel} ${notice}`);
        return { isSent: false, error: "simulated: rejected", isWorthRetrying: false };
      }
      this.received.add(notice);
      return SENT;
    });
  }
}

// Defects in mail, links and erasure.
import type { ActorType } from "../../../domain/core/events.ts";
import type { Defect } from "../cluster.ts";
import { tampering } from "./tampering.ts";

/** Takes a notice off the list although it never arrived. */
export const noRetry: Defect = {
  home({ followers: { dispatchers } }) {
    for (const { outbox } of dispatchers) outbox.postpone = (job) => outbox.finish(job);
  },
};

/** Leaves the messages that wait for an erased person. */
export const noDiscard: Defect = {
  home({ followers: { dispatchers } }) {
    for (const { outbox } of dispatchers) outbox.discard = () => {};
  },
};

/** An erasure also drops the calendar changes that wait. */
export const discardEverything: Defect = {
  home({ followers: { dispatchers } }) {
    for (const dispatcher of dispatchers) dispatcher.forget = (reference) => dispatcher.outbox.discard(reference);
  },
};

export const emptyErasure: Defect = {
  home(home) {
    home.erase = async () => {};
  },
};

export const participantsNotErased: Defect = {
  home(home) {
    home.eraseParticipant = async () => {};
  },
};

/** Takes every address in the home for the one that was named. */
export const everyoneErased: Defect = {
  home(home) {
    const erase = home.erase.bind(home);
    home.erase = async (_, actor) => {
      for (const reference of home.log.referencesWithPersonalData()) await erase(reference, actor);
    };
  },
};

/** Erasing someone who has handed a booking on takes its new guest too. */
export const successorErased: Defect = {
  home(home) {
    const erase = home.erase.bind(home);
    home.erase = (reference, actor) => erase(reference, actor);
  },
};

export const mailToStranger: Defect = {
  mail(channel) {
    const { send } = channel;
    channel.send = (job) => send({ ...job, content: { ...job.content, recipient: "stranger@example.com" } });
  },
};

/** Stores an edit with the address that the booking had. */
export const editKeepsAddress: Defect = {
  home({ log }) {
    const insert = log.insert.bind(log);
    log.insert = (event) => {
      if (event.type !== "details_edited") return insert(event);
      const email = log.load(event.reference)?.contact?.email;
      insert({ ...event, personal: { ...event.personal, email } });
    };
  },
};

export const noReminders: Defect = {
  home({ followers: { dispatchers } }) {
    for (const { outbox } of dispatchers) outbox.timed.add = () => {};
  },
};

export const remindedByOldName: Defect = {
  mail({ timing }) {
    if (!timing) return;
    const { deliveriesFor } = timing;
    timing.deliveriesFor = (planned, booking, catalog, ...rest) => {
      const services = new Map([...catalog.services].map(([slug, each]) => [slug, { ...each, name: `Old ${slug}` }]));
      return deliveriesFor(planned, booking, { ...catalog, services }, ...rest);
    };
  },
};

export const declinedReminded: Defect = {
  mail({ timing }) {
    if (!timing) return;
    const { deliveriesFor } = timing;
    timing.deliveriesFor = (planned, booking, ...rest) => {
      const participants = (booking.participants ?? []).map((each) => ({ ...each, status: "accepted" as const }));
      return deliveriesFor(planned, { ...booking, participants }, ...rest);
    };
  },
};

export const oldAddressRetried: Defect = {
  mail(channel) {
    channel.supersedes = () => null;
    channel.isMisaddressed = () => false;
  },
};

export const oldLinkKept: Defect = {
  home(home) {
    const execute = home.execute.bind(home);
    home.execute = ({ command, ...order }) =>
      execute({ ...order, command: command.type === "edit" ? { ...command, keepLink: true } : command });
  },
};

/** Takes any token for the booking's newest. */
export const oldLinkOpens: Defect = {
  home(home) {
    const execute = home.execute.bind(home);
    home.execute = ({ access, ...order }) => execute({ ...order, access: access && { ...access, token: null } });
  },
};

export const deadLinkMailed: Defect = {
  mail(channel) {
    const { send } = channel;
    channel.send = (job) => send({ ...job, content: { ...job.content, linkGeneration: 0 } });
  },
};

export const newAddressUntold = tampering(({ type }) => type === "link_replaced" && { changes: [] });

/** Decides a command for a series as if all its dates had the first one's guest. */
const asOneGuest = (actorType: ActorType): Defect => ({
  home(home) {
    const { log } = home;
    const [execute, load] = [home.execute.bind(home), log.load.bind(log)];
    const named = new Set<string>();
    home.execute = (order) => {
      const { command, access } = order;
      const series = access && load(access.reference)?.series;
      if (series && command.type === "cancel" && command.actor.type === actorType) named.add(series.id);
      return execute(order).finally(() => named.delete(series?.id ?? ""));
    };
    log.load = (reference, upToSequence) => {
      const booking = load(reference, upToSequence);
      const id = booking?.series?.id ?? "";
      return booking && named.has(id) && upToSequence === undefined
        ? { ...booking, contact: load(id)?.contact ?? null }
        : booking;
    };
  },
});

export const scopeReachesOtherGuest = asOneGuest("guest");

export const otherGuestUntold = asOneGuest("staff");

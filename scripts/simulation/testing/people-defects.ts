// Defects in mail, links and erasure.
import type { Defect } from "../cluster.ts";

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

/** A reminder outlives the change that made it wrong. */
export const staleReminders: Defect = {
  mail(channel) {
    channel.withdraws = () => false;
  },
};

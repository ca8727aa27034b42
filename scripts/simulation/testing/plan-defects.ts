// Defects in subscriptions.
import type { Defect } from "../cluster.ts";

const inSubscription = (keeper: NonNullable<Defect["keeper"]>): Defect => ({
  keeper: (each) => each.name.startsWith("subscription/") && keeper(each),
});

/** Counts none of the credits that it has granted. */
export const noQuotaCheck = inSubscription(({ claims }) => {
  claims.usage = () => [];
});

export const keepsCredits = inSubscription(({ claims }) => {
  claims.drop = () => {};
});

export const noBillingAlarm = inSubscription(({ tasks }) => {
  tasks.ring = async () => {};
});

export const invoicedTwice: Defect = {
  subscription({ log }) {
    const append = log.append.bind(log);
    log.append = (reference, revision, drafts, atMs) =>
      append(reference, revision, [...drafts, ...drafts.filter(({ type }) => type === "invoiced")], atMs);
  },
};

import type { Difference } from "../../../../../domain/operations/audit/routes.ts";
import type { WalkProgress } from "../../../../../domain/operations/paging.ts";

const count = (amount: number, one: string, many = `${one}s`): string =>
  `${amount.toLocaleString("en")} ${amount === 1 ? one : many}`;

export const en = {
  intro: "Whether bookings, lists and messages are in step, and how to mend them if not.",

  status: {
    title: "Right now",
    refresh: "Refresh",
    checkedAt: (time: string): string => `Checked at ${time}. Covers every day in trouble, and the days booked last.`,
    fine: "Nothing is stuck.",
    troubled: (days: number): string => `${count(days, "day needs", "days need")} a look.`,
    databaseDown: "The database does not answer. Bookings are still taken, and the lists catch up when it is back.",
    unchecked: (days: number): string => `${count(days, "more day")} could not be checked. Refresh to ask again.`,
    subscription: "Subscription",
    customer: "Customer",
    lag: "Lists behind by",
    seconds: (seconds: string): string => `${seconds} s`,
    counts: {
      openIntents: "Places being claimed",
      pendingReleases: "Places to give back",
      waitingDeliveries: "Messages waiting",
      parkedDeliveries: "Messages given up",
    },
    tasks: {
      projection: "The lists cannot be updated. This is retried by itself.",
      occupancy: "The month view cannot be updated. This is retried by itself.",
      releases: "A place cannot be given back yet. This is retried by itself.",
    } as Record<string, string>,
    otherTask: "Background work has failed, and is retried by itself. The log has the cause.",
    attempts: (attempts: number): string => count(attempts, "attempt"),
    retry: "Retry",
    retryOne: (notice: string, reference: string): string => `Retry: ${notice}, ${reference}`,
    retryAll: "Retry all listed",
    retried: (messages: number): string => `${count(messages, "message")} queued again.`,
  },

  audit: {
    title: "Verify and rebuild",
    intro:
      "Verify compares each booking’s history with the lists and with the places it holds, and changes nothing. Rebuild writes the lists again from the histories. Bookings go on during both, and no message is sent again.",
    start: { verify: "Verify", rebuild: "Rebuild" },
    running: { verify: "Verifying…", rebuild: "Rebuilding…" },
    stop: "Stop",
    resume: "Continue",
    progress: ({ bookings, objectsDone, objects }: WalkProgress): string =>
      `${count(bookings, "booking")}, ${objectsDone} of ${count(objects, "daily ledger")}`,
    stopped: "Stopped before the end. Nothing is harmed by that.",
    agrees: (bookings: number): string => `No differences in ${count(bookings, "booking")}.`,
    differs: (differences: number): string => `${count(differences, "difference")} found.`,
    rebuilt: (bookings: number): string => `The lists were rebuilt from ${count(bookings, "booking")}.`,
    more: (differences: number): string =>
      `${count(differences, "more difference is", "more differences are")} not listed.`,
    detail: "Technical detail",
    kinds: {
      row_missing: "Something is missing from the lists. Rebuild mends this.",
      row_differs: "The lists differ from the history. Rebuild mends this.",
      row_surplus: "The lists hold something that never happened. Rebuild removes it.",
      projection_stalled: "The lists are not being updated. Check the database.",
      claim_missing: "This booking does not hold its place, which could be booked twice. Move it or cancel it.",
      claim_leaked: "A place is held for a booking that does not need it. Restoring a fresh backup frees it.",
      oversold: "More is booked at one time than there is room for. Move or cancel one of these bookings.",
    } satisfies Record<Difference["kind"], string>,
  },

  backup: {
    title: "Backing up",
    intro: "Run this in the project’s folder. It writes the whole installation to one file while bookings go on.",
    command: "npm run backup",
    care: "The file holds guests’ personal data. Keep it safe, together with the LINK_SECRET that a restore needs.",
  },
};

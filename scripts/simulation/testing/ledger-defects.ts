// Defects in claims, receipts, the log and the waitlist.
import { claimsHeldBy } from "../../../domain/booking/state/held-claims.ts";
import { refuse } from "../../../domain/core/refusal.ts";
import { planOf } from "../../../worker/ledger/home/proposal.ts";
import type { Defect } from "../cluster.ts";

export const noTombstone: Defect = {
  keeper({ claims }) {
    claims.bury = () => {};
  },
};

export const noCapacityCheck: Defect = {
  keeper({ claims }) {
    claims.take = (ticket, demand) => {
      claims.put(ticket, demand);
      return true;
    };
  },
};

export const noReceipt: Defect = {
  home({ receipts }) {
    receipts.save = () => {};
  },
};

export const noRevisionGuard: Defect = {
  host(host) {
    const { project } = host;
    host.project = (statements) =>
      project(statements.map((each) => ({ ...each, sql: each.sql.replace(/WHERE excluded\.revision.*/, "") })));
  },
};

/** Gives up the old place before the new one is secured. */
export const releaseBeforeCommit: Defect = {
  home({ commands: { coordinator, releases }, log, keeper }) {
    const secure = coordinator.secure.bind(coordinator);
    coordinator.secure = (requests, commit) => {
      const before = requests[0] && log.load(requests[0].ticket.reference);
      if (before) {
        const keepers = claimsHeldBy(before).map((claim) => claim.keeper);
        keeper.write(() => releases.queue({ reference: before.reference, claimId: before.claimId }, keepers));
      }
      return secure(requests, commit);
    };
  },
};

/** Believes that a silent keeper granted nothing, and so has nothing to release. */
export const timeoutAsRefusal: Defect = {
  home({ commands: { coordinator }, keeper }) {
    const ask = coordinator.ask.bind(coordinator);
    coordinator.ask = async (ticket, demand) => {
      const answer = await ask(ticket, demand);
      if (answer !== "silent") return answer;
      const others = "SELECT json_group_array(value) FROM json_each(keepers_json) WHERE value <> ?";
      keeper.store.run(
        `UPDATE intents SET keepers_json = (${others}) WHERE claim_id = ?`,
        demand.keeper,
        ticket.claimId,
      );
      return "refused";
    };
  },
};

export const noAlarm: Defect = {
  host(host) {
    host.clock = { ...host.clock, setAlarm: () => {} };
  },
};

/** Grants room without asking whether the waiters have had their turn. */
export const noWaitlistPriority: Defect = {
  home({ keeper }) {
    const { priority } = keeper;
    if (!priority) return;
    const [noteChange, noteCatalog] = [priority.noteChange.bind(priority), priority.noteCatalog.bind(priority)];
    keeper.priority = { isBehind: false, dependsOnOthers: false, noteChange, noteCatalog, serve: async () => {} };
  },
};

/** Ignores the news that another keeper has room. */
export const noWake: Defect = {
  home(home) {
    home.wake = async () => {};
  },
};

/** Leaves a lapsed hold until somebody asks. */
export const noLapseAlarm: Defect = {
  keeper({ lapses }) {
    lapses.dueAtMs = () => null;
  },
};

export const noReport: Defect = {
  host(host) {
    host.report = async () => {};
  },
};

/** Books the dates of a series one after the other. */
export const dateByDate: Defect = {
  home({ commands }) {
    const run = commands.run.bind(commands);
    commands.run = async (work) => {
      const [first, ...rest] = work.parts;
      const outcome = await run({ ...work, ...planOf([first]) });
      for (const part of rest) await run({ ...work, ...planOf([part]), idempotency: undefined });
      return outcome;
    };
  },
};

export const repeatRefused: Defect = {
  home({ receipts }) {
    receipts.find = ({ key }) => (receipts.has(key) ? refuse("idempotency_key_reused", "key_reused") : null);
  },
};

/** Answers a cancellation as done, and writes nothing. */
export const unwrittenCancellation: Defect = {
  home({ commands }) {
    const run = commands.run.bind(commands);
    commands.run = async (work) => {
      const [{ command, booking }] = work.parts;
      return command.type === "cancel" && booking ? { ...booking, status: "cancelled" } : run(work);
    };
  },
};

export const notEnrolled: Defect = {
  host(host) {
    if (host.name.startsWith("resource/")) host.enrol = async () => true;
  },
};

/** Takes any booking for a hold that may still be submitted. */
export const holdUsedAgain: Defect = {
  home({ commands }) {
    const run = commands.run.bind(commands);
    commands.run = (work) => {
      const [part] = work.parts;
      if (part.command.type === "submit" && part.booking) part.booking = { ...part.booking, stage: "draft" };
      return run(work);
    };
  },
};

export const brokenProjection: Defect = {
  host(host) {
    host.project = () => Promise.reject(new TypeError("statements is not iterable"));
  },
};

/** Each alarm sets the next. */
export const endlessAlarm: Defect = {
  keeper({ tasks }) {
    tasks.add({ name: "endless", dueAtMs: () => 0, run: () => Promise.reject(new Error("simulated: not yet")) });
  },
};

/** Books at once where the guest must first confirm by mail. */
export const verificationSkipped: Defect = {
  home(home) {
    const execute = home.execute.bind(home);
    home.execute = ({ command, ...order }) =>
      execute({ ...order, command: command.type === "book" ? { ...command, mustVerify: false } : command });
  },
};

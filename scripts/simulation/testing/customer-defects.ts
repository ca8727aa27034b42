// Defects in customers' limits, records, merges and erasure.
import { limitReached } from "../../../domain/customers/limit.ts";
import type { Statement } from "../../../worker/platform/sql.ts";
import type { Defect } from "../cluster.ts";

/** Grants whatever it is asked for, so that only the look before stands between two racing guests. */
export const noLimitCheck: Defect = {
  customer(customer) {
    customer.claim = (ticket, demand) => customer.keeper.claim(ticket, { ...demand, allowance: null });
  },
};

export const mergedCountApart: Defect = {
  customer(customer) {
    const { keeper } = customer;
    customer.look = (exceptReference) => keeper.look(exceptReference);
    customer.claim = (ticket, demand) => keeper.claim(ticket, demand);
  },
};

export const staffBound: Defect = {
  home(home) {
    const execute = home.execute.bind(home);
    home.execute = async (order) => {
      const { type, actor } = order.command;
      const isFull =
        type === "book" && actor.type === "staff" && home.keeper.store.rows("SELECT 1 FROM counts").length > 0;
      return isFull ? limitReached({ bookings: 1, per: "day" }) : execute(order);
    };
  },
};

export const countKept: Defect = {
  customer({ keeper: { claims } }) {
    claims.drop = () => {};
  },
};

/** A review leaves the bookings from before a limit as they are. */
export const earlierUncounted: Defect = {
  home({ commands }) {
    const run = commands.run.bind(commands);
    commands.run = async (work) => {
      const [{ command, booking }] = work.parts;
      return command.type === "cover" && booking ? booking : run(work);
    };
  },
};

export const noRecordReceipt: Defect = {
  customer({ receipts }) {
    receipts.save = () => {};
  },
};

export const unkeyedMerge: Defect = {
  directory({ merges }) {
    const regroup = merges.regroup.bind(merges);
    merges.regroup = (regrouping) => regroup({ ...regrouping, idempotency: undefined });
  },
};

export const halfMerge: Defect = {
  customer(customer) {
    const execute = customer.execute.bind(customer);
    customer.execute = async (order) => order.command.type === "merge" || execute(order);
  },
};

const withoutWrites = (isDropped: (statement: Statement) => boolean): Defect => ({
  host(host) {
    const { project } = host;
    host.project = (statements) => project(statements.filter((each) => !isDropped(each)));
  },
});

export const recordUnprojected = withoutWrites(({ sql }) => sql.startsWith("INSERT INTO customer_records"));

export const formerCustomerListed = withoutWrites(({ sql }) => sql.startsWith("UPDATE customers"));

export const noMentions = withoutWrites(({ sql }) => sql.startsWith("INSERT INTO booking_mentions"));

export const neverBehind: Defect = {
  home({ followers: { projector } }) {
    projector.lagMs = () => 0;
  },
};

export const alwaysBehind: Defect = {
  host(host) {
    const { report } = host;
    host.report = async (each) => (each.flag === "behind" && !each.isRaised ? undefined : report(each));
  },
};

export const behindPassedOver: Defect = {
  directory({ index }) {
    index.flagged = () => [];
  },
};

export const noRepeat: Defect = {
  directory({ repeats }) {
    repeats.add = () => {};
  },
};

export const recordNotErased: Defect = {
  customer(customer) {
    customer.erase = async () => {};
  },
};

export const mergedNotErased: Defect = {
  directory(directory) {
    const { repeats } = directory;
    const [erase, add] = [directory.erase.bind(directory), repeats.add.bind(repeats)];
    directory.erase = (erasure, names) =>
      erase("customers" in erasure ? { ...erasure, customers: erasure.customers.slice(-1) } : erasure, names);
    repeats.add = (erasure) => add({ ...erasure, customers: erasure.customers.slice(-1) });
  },
};

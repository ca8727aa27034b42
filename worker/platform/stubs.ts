// A stub is unusable after an exception, so every call takes a new one.

import type { HomeId } from "../../domain/core/reference.ts";
import {
  customerIn,
  type KeeperName,
  keeperOf,
  nameOfCustomer,
  nameOfHome,
  nameOfSubscription,
  subscriptionIn,
} from "../../domain/schedule/keepers.ts";
import type { Customer } from "../objects/customer.ts";
import type { Directory } from "../objects/directory.ts";
import type { JournalObject } from "../objects/journal-object.ts";
import type { LiveHub } from "../objects/live-hub.ts";
import type { ResourceDay } from "../objects/resource-day.ts";
import type { ServiceDay } from "../objects/service-day.ts";
import type { Subscription } from "../objects/subscription.ts";
import type { Env } from "./env.ts";

/** An object's methods as seen over RPC. All that the ledger passes is plain data, which arrives as it left. */
type Remote<Class> = {
  [Method in Exclude<keyof Class, keyof DurableObject | symbol>]: Class[Method] extends (
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

const remote = <Class>(namespace: { getByName(name: string): unknown }, name: string): Remote<Class> =>
  namespace.getByName(name) as Remote<Class>;

export const homeNamed = (env: Env, name: KeeperName): Remote<ServiceDay> => remote(env.SERVICE_DAYS, name);

export const serviceDay = (env: Env, home: HomeId): Remote<ServiceDay> => homeNamed(env, nameOfHome(home));

export const subscription = (env: Env, reference: string): Remote<Subscription> =>
  remote(env.SUBSCRIPTIONS, nameOfSubscription(reference));

export const customer = (env: Env, id: string): Remote<Customer> => remote(env.CUSTOMERS, nameOfCustomer(id));

function namespaceOf(env: Env, name: KeeperName): Parameters<typeof remote>[0] {
  if (subscriptionIn(name)) return env.SUBSCRIPTIONS;
  if (customerIn(name)) return env.CUSTOMERS;
  return keeperOf(name).kind === "day" ? env.SERVICE_DAYS : env.RESOURCE_DAYS;
}

export const keeperNamed = (env: Env, name: KeeperName): Remote<ResourceDay> => remote(namespaceOf(env, name), name);

/** A service-day, a subscription or a customer. */
export const journalNamed = (env: Env, name: KeeperName): Remote<JournalObject> => remote(namespaceOf(env, name), name);

export const directory = (env: Env): Remote<Directory> => remote(env.DIRECTORY, "directory");

const HUB = "hub";

export const liveHub = (env: Env): Remote<LiveHub> => remote(env.LIVE_HUB, HUB);

/** Answers with a WebSocket, unless `client` has used up its allowance of them. An empty `client` has no limit. */
export const joinHub = (env: Env, topic: string, client: string): Promise<Response> =>
  env.LIVE_HUB.getByName(HUB).fetch(`https://hub/?${new URLSearchParams({ topic, client })}`, {
    headers: { upgrade: "websocket" },
  });

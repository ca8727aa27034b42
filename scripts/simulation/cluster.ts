import type { Catalog } from "../../domain/catalog/catalog.ts";
import { REFERENCE_ALPHABET } from "../../domain/core/reference.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { BOOKING_TABLES } from "../../worker/booking/tables.ts";
import { cover } from "../../worker/catalog/cover.ts";
import { CustomerJournal } from "../../worker/customers/journal.ts";
import type { Merges } from "../../worker/customers/merge.ts";
import type { Channel } from "../../worker/followers/delivery/channel.ts";
import {
  type FollowedHome,
  type FollowedJournal,
  followWith,
  type LogFollowers,
} from "../../worker/followers/log-followers.ts";
import { publishOccupancy } from "../../worker/followers/projection/occupancy.ts";
import { Keeper } from "../../worker/ledger/claims/keeper.ts";
import type { ObjectIndex } from "../../worker/ledger/directory/object-index.ts";
import { Home } from "../../worker/ledger/home/home.ts";
import type { HomeHost } from "../../worker/ledger/host.ts";
import { RESOURCE_DAY_SCHEMA } from "../../worker/ledger/schema.ts";
import type { StoredMessage } from "../../worker/notices/stored-message.ts";
import { type Erasure, erase } from "../../worker/operations/privacy/erasure.ts";
import type { PrivacyHost } from "../../worker/operations/privacy/host.ts";
import { SubscriptionJournal, type SubscriptionOrder } from "../../worker/plans/journal.ts";
import type { Clock } from "../../worker/platform/clock.ts";
import type { Log } from "../../worker/platform/log.ts";
import type { Statement } from "../../worker/platform/sql.ts";
import { Database } from "./database.ts";
import { Directory } from "./directory.ts";
import { DurableObject, type Instance, type Life } from "./durable-object.ts";
import { LINK_SECRET } from "./links.ts";
import { Network, type Party } from "./network.ts";
import { Providers } from "./providers.ts";
import type { World } from "./world.ts";

/** An object as others call it. */
export type Remote<Target> = {
  [Name in keyof Target]: Target[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** `manage` is a subscription's `execute`. */
export type HomeCalls = Remote<
  Omit<Home, "erase"> &
    Pick<LogFollowers, "retryParked"> & {
      erase(erasure: Erasure): string[];
      manage: SubscriptionJournal["execute"];
      reviewed(limit: number): string[];
      cover(reference: string): void;
    }
>;

/** What a route or the directory can call, with all the faults. */
export interface Surroundings extends PrivacyHost {
  linkSecret: string;
  directory(): Remote<ObjectIndex & Directory & Merges>;
  customer(id: string): Remote<CustomerJournal>;
}

/** Breaks the product on purpose, each time an object starts. */
export interface Defect {
  host?: (host: HomeHost) => void;
  keeper?: (keeper: Keeper) => void;
  home?: (home: FollowedHome) => void;
  mail?: (channel: Channel<StoredMessage>) => void;
  subscription?: (subscription: SubscriptionJournal) => void;
  customer?: (customer: CustomerJournal) => void;
  directory?: (directory: Directory) => void;
}

const erasing = (journal: FollowedJournal): object => ({ erase: (erasure: Erasure) => erase(journal, erasure) });

/** What a service-day's object adds to its home. */
const callsOf = (home: FollowedHome, host: HomeHost): object => ({
  ...erasing(home),
  reviewed: (limit: number) => [
    ...home.keeper.claims.claimants({ after: "", limit }),
    ...home.waitlist.referencesAfter("", limit),
  ],
  cover: async (reference: string) => void (await cover(home, [reference], await host.catalog(0))),
});

/** The production classes, each in a simulated object, with a simulated D1 and providers. */
export class Cluster {
  readonly objects = new Map<string, DurableObject>();
  readonly d1 = Database.borrow("d1");
  readonly providers: Providers;
  catalog: Catalog;
  readonly #world: World;
  readonly #network: Network;
  readonly #defect: Defect;

  constructor(world: World, catalog: Catalog, defect: Defect) {
    this.#world = world;
    this.#network = new Network(world);
    this.catalog = catalog;
    this.#defect = defect;
    this.providers = new Providers(world, this.#network);
  }

  /** Any method of the object can be called through it. Arguments and results are copied, as on the platform. */
  stub<Calls>(from: Party, name: string): Calls {
    const call = (method: string, args: unknown[]): Promise<unknown> => {
      const sent = structuredClone(args);
      const serve = (): Promise<unknown> => this.#objectNamed(name).receive(method, sent).then(structuredClone);
      return this.#network.call(from, name, method, serve);
    };
    return new Proxy(
      {},
      {
        get:
          (_, method: string) =>
          (...args: unknown[]) =>
            call(method, args),
      },
    ) as Calls;
  }

  surroundingsOf(from: Party, timers: Pick<Clock, "after">): Surroundings {
    const { timeline } = this.#world;
    return {
      clock: { now: () => timeline.nowMs, after: (delayMs, callback) => timers.after(delayMs, callback) },
      linkSecret: LINK_SECRET,
      read: <Row>({ sql, parameters }: Statement) =>
        this.#network.call(
          from,
          "d1",
          "read",
          () => this.d1.exec<object>(sql, ...parameters).map(Object.values) as Row[],
        ),
      directory: () => this.stub(from, "directory"),
      journal: (name) => this.stub(from, name),
      customer: (id) => this.stub(from, `customer/${id}`),
    };
  }

  close(): void {
    for (const { database } of this.objects.values()) database.giveBack();
    this.d1.giveBack();
  }

  #objectNamed(name: string): DurableObject {
    const object = this.objects.get(name) ?? new DurableObject(this.#world, name, (life) => this.#construct(life));
    this.objects.set(name, object);
    return object;
  }

  #construct(life: Life): Instance {
    if (life.name === "directory") return this.#directoryOf(life);
    const host = this.#hostOf(life);
    this.#defect.host?.(host);
    const { keeper, targets } = this.#keeperOf(life, host);
    this.#defect.keeper?.(keeper);
    return { targets: [...targets, keeper], alarm: () => keeper.tasks.ring() };
  }

  #directoryOf(life: Life): Instance {
    const directory = new Directory(life, this.surroundingsOf(life, life.clock), this.#logOf(life));
    this.#defect.directory?.(directory);
    return { targets: [directory, directory.index, directory.merges], alarm: () => directory.tasks.ring() };
  }

  /** The keeper, and what is asked before it. */
  #keeperOf(life: Life, host: HomeHost): { keeper: Keeper; targets: object[] } {
    const [kind] = life.name.split("/");
    if (kind === "day") {
      const mail = this.providers.mailFor(life);
      this.#defect.mail?.(mail);
      const channels = [mail, this.providers.calendarFor(life)];
      const home = new Home(host, followWith({ tables: BOOKING_TABLES, channels }));
      this.#defect.home?.(home);
      return { keeper: home.keeper, targets: [callsOf(home, host), home, home.followers] };
    }
    if (kind === "subscription") {
      const subscription = new SubscriptionJournal(host, []);
      this.#defect.subscription?.(subscription);
      const manage = (order: SubscriptionOrder): unknown => subscription.execute(order);
      return { keeper: subscription.keeper, targets: [{ manage, ...erasing(subscription) }, subscription] };
    }
    if (kind === "customer") {
      const customer = new CustomerJournal(host, [], this.surroundingsOf(life, life.clock).customer);
      this.#defect.customer?.(customer);
      return { keeper: customer.keeper, targets: [erasing(customer), customer] };
    }
    const keeper = new Keeper(host, RESOURCE_DAY_SCHEMA);
    publishOccupancy(host, keeper);
    return { keeper, targets: [] };
  }

  #logOf({ name }: Life): Log {
    return (event, fields) => {
      this.#world.trace(`${name} logs ${event}`, fields);
      if (fields?.error) this.#world.expectInjected(`${name} ${event}`, String(fields.error));
    };
  }

  #hostOf(life: Life): HomeHost {
    const name = life.name as KeeperName;
    const directory = this.stub<Remote<ObjectIndex>>(life, "directory");
    return {
      name,
      sql: life.sql,
      clock: life.clock,
      home: (other) => this.stub(life, other),
      linkSecret: LINK_SECRET,
      log: this.#logOf(life),
      enrol: (zone) => directory.enter(name, zone),
      report: (report) => directory.report(name, report),
      keeper: (other) => this.stub(life, other),
      project: (statements) => this.#network.call(life, "d1", "batch", () => this.#batch(statements)),
      catalog: () => this.#readCatalog(life),
      randomText: (length) => this.#world.random.text(REFERENCE_ALPHABET, length),
    };
  }

  #batch(statements: readonly Statement[]): void {
    this.d1.transaction(() => {
      for (const { sql, parameters } of statements) this.d1.exec(sql, ...parameters);
    });
  }

  /** Mostly from the cache. Otherwise it takes a while, and fails while D1 is down. */
  async #readCatalog({ clock }: Life): Promise<Catalog> {
    const { random, down } = this.#world;
    if (random.chance(0.8)) return this.catalog;
    await new Promise<void>((resolve) => clock.after(random.between(1, 200), resolve));
    if (down.has("d1")) throw new Error("simulated: D1 is down");
    return this.catalog;
  }
}

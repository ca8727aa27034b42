// What finding and erasing a person needs from its surroundings. Cloudflare provides it, or the simulator.
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import type { Flag } from "../../ledger/host.ts";
import type { Clock } from "../../platform/clock.ts";
import type { Statement } from "../../platform/sql.ts";
import type { Erasure, PersonsErasure } from "./erasure.ts";

/** Asks the read tables, and answers each row as a list of its values. */
export type ReadRows = <Row extends unknown[]>(query: Statement) => Promise<Row[]>;

export interface DirectoryCalls {
  list(prefix: string, after: string, limit: number): Promise<KeeperName[]>;
  flagged(flag: Flag): Promise<KeeperName[]>;
  isUpgrading(): Promise<boolean>;
  erase(erasure: Erasure, names: KeeperName[]): Promise<string[]>;
  repeatErasure(erasure: PersonsErasure): Promise<void>;
}

export interface PrivacyHost {
  clock: Omit<Clock, "setAlarm">;
  read: ReadRows;
  directory(): DirectoryCalls;
  journal(name: KeeperName): { erase(erasure: Erasure): Promise<string[]> };
}

import type { Store } from "../store.ts";
import type { EventLog, Page } from "./event-log.ts";
import type { Entry, Folded } from "./subject.ts";

const PAGE_EVENTS = 1000;

/** How far one follower has come through the log. */
export class Cursor<Event extends Entry = Entry> {
  readonly #store: Store;
  readonly #log: EventLog<Event, Folded>;
  readonly #follower: string;

  constructor(store: Store, log: EventLog<Event, Folded>, follower: string) {
    this.#store = store;
    this.#log = log;
    this.#follower = follower;
  }

  get position(): number {
    const query = "SELECT position FROM cursors WHERE follower = ?";
    return this.#store.rows<{ position: number }>(query, this.#follower)[0]?.position ?? 0;
  }

  get isBehind(): boolean {
    return this.position < this.#log.end;
  }

  nextPage(isWanted?: (event: Event) => boolean): Page<Event> {
    return this.#log.pageAfter(this.position, PAGE_EVENTS, isWanted);
  }

  moveTo(position: number): void {
    this.#store.run("INSERT OR REPLACE INTO cursors VALUES (?, ?)", this.#follower, position);
  }
}

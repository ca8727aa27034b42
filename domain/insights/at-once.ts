// How many appointments can run at the same time, when services share people and rooms: a maximum flow.

/** A service that is open. */
export interface Outlet {
  /** What its own capacity allows. */
  sessions: number;
  /** It needs one of these, unless the service has no people at all. */
  people: readonly string[];
  /** It needs each of these. */
  rooms: readonly string[];
}

type FreeOf = (slug: string) => number;

/** Sharing rooms out exactly is a packing problem, whose cost has no other bound. */
const MOST_TRIES = 100;

type Network = Map<string, Map<string, number>>;

const [SOURCE, SINK] = ["from here", "to here"];

function link(network: Network, from: string, to: string, room: number): void {
  network.set(from, (network.get(from) ?? new Map()).set(to, room));
}

/** Sends as much as fits along one way to the sink. */
function push(network: Network, from: string, most: number, seen: Set<string>): number {
  if (from === SINK) return most;
  seen.add(from);
  for (const [to, room] of network.get(from) ?? []) {
    const sent = room > 0 && !seen.has(to) ? push(network, to, Math.min(most, room), seen) : 0;
    if (sent === 0) continue;
    link(network, from, to, room - sent);
    link(network, to, from, (network.get(to)?.get(from) ?? 0) + sent);
    return sent;
  }
  return 0;
}

/** Those of its rooms that another service needs too. */
const sharedRoomsOf = (outlet: Outlet, outlets: readonly Outlet[]): string[] =>
  outlet.rooms.filter((room) => outlets.some((other) => other !== outlet && other.rooms.includes(room)));

/** A flow passes one room only, the most contested. So this is too high where a service has several shared rooms. */
function mostByFlow(outlets: readonly Outlet[], freeOf: FreeOf): number {
  const shareOf = (room: string): number => freeOf(room) / outlets.filter(({ rooms }) => rooms.includes(room)).length;
  const network: Network = new Map();
  for (const [index, outlet] of outlets.entries()) {
    const { sessions, people, rooms } = outlet;
    const service = `service ${index}`;
    const [room] = sharedRoomsOf(outlet, outlets).sort((a, b) => shareOf(a) - shareOf(b));
    if (room) link(network, SOURCE, `room ${room}`, freeOf(room));
    link(network, room ? `room ${room}` : SOURCE, service, Math.min(sessions, ...rooms.map(freeOf)));
    if (people.length === 0) link(network, service, SINK, sessions);
    for (const person of people) {
      link(network, service, person, sessions);
      link(network, person, SINK, freeOf(person));
    }
  }
  for (let total = 0; ; ) {
    const sent = push(network, SOURCE, Number.POSITIVE_INFINITY, new Set());
    if (sent === 0) return total;
    total += sent;
  }
}

/**
 * `freeOf` says how many a person or room can take. A service with several shared rooms is tried with each number of
 * sessions set aside for it. Should that take too many tries, the answer errs on the high side.
 */
export function mostAtOnce(outlets: readonly Outlet[], freeOf: FreeOf): number {
  let triesLeft = MOST_TRIES;

  function improve(known: number, rest: readonly Outlet[], leftOf: FreeOf): number {
    const open = rest.filter(({ sessions, rooms }) => sessions > 0 && rooms.every((room) => leftOf(room) > 0));
    const ceiling = mostByFlow(open, leftOf);
    const tangled = open.find((outlet) => sharedRoomsOf(outlet, open).length > 1);
    if (!tangled) return Math.max(known, ceiling);
    const { rooms } = tangled;
    let most = known;
    const fitting = Math.min(ceiling, tangled.sessions, ...rooms.map(leftOf));
    for (let sessions = fitting; sessions >= 0 && most < ceiling; sessions--) {
      if (triesLeft-- <= 0) return ceiling;
      const settled = open.map((outlet) => (outlet === tangled ? { ...outlet, sessions, rooms: [] } : outlet));
      most = improve(most, settled, (slug) => leftOf(slug) - (rooms.includes(slug) ? sessions : 0));
    }
    return most;
  }
  return improve(0, outlets, freeOf);
}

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

/**
 * `freeOf` says how many a person or room can take. A flow passes one room only, so of a service's rooms it is the most
 * contested that counts as shared.
 */
export function mostAtOnce(outlets: readonly Outlet[], freeOf: (slug: string) => number): number {
  const shareOf = (room: string): number => freeOf(room) / outlets.filter(({ rooms }) => rooms.includes(room)).length;
  const network: Network = new Map();
  for (const [index, { sessions, people, rooms }] of outlets.entries()) {
    const service = `service ${index}`;
    const [room] = rooms.toSorted((a, b) => shareOf(a) - shareOf(b));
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

import { useRef, useState } from "preact/hooks";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { api, type Failure } from "../../../api/client.ts";

interface Order {
  services: SavedService[];
  reorder: (services: SavedService[]) => void;
  /** Why the last move went back. */
  failure: Failure | undefined;
}

/** A move shows at once and is saved behind it, one request after another. */
export function useOrder(saved: SavedService[], refresh: () => Promise<void>): Order {
  const [wanted, setWanted] = useState<string[]>([]);
  const [failure, setFailure] = useState<Failure>();
  const latest = useRef<Promise<unknown>>(Promise.resolve());
  const placeOf = ({ slug }: SavedService): number => (wanted.includes(slug) ? wanted.indexOf(slug) : wanted.length);
  const services = saved.toSorted((a, b) => placeOf(a) - placeOf(b));

  async function reorder(all: SavedService[]): Promise<void> {
    const order = all.map(({ slug }) => slug);
    setWanted(order);
    setFailure(undefined);
    const turn = latest.current.then(() => api("PUT /api/admin/catalog/order", { body: { services: order } }));
    latest.current = turn;
    const result = await turn;
    if (latest.current === turn) await refresh();
    if (latest.current !== turn || result.ok) return;
    setWanted([]);
    setFailure(result);
  }

  return { services, reorder, failure };
}

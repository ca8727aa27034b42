// The `verify` part of a mailed link. Like the token beside it, it leaves the address at once and lives with the tab.
import { url } from "../../../ui/router.tsx";
import { recall, remember } from "../../../ui/tab-storage.ts";

/** Stands in for sessionStorage where the browser blocks it. */
const inMemory = new Map<string, string>();

const keyOf = (reference: string): string => `verify-proof:${reference}`;

/** Call it while the page renders, before `useToken` clears the address. */
export function keepProof(reference: string): void {
  const proof = /[&;]verify=([0-9a-f]{32})/i.exec(url.value.hash)?.[1]?.toLowerCase();
  if (!proof) return;
  inMemory.set(reference, proof);
  remember(keyOf(reference), proof);
}

export const recallProof = (reference: string): string | undefined =>
  inMemory.get(reference) ?? recall<string>(keyOf(reference)) ?? undefined;

// A manage token leaves the address at once, so that no history entry, bookmark or shared screen keeps it.
import { useLayoutEffect } from "preact/hooks";
import { navigate, url } from "../../ui/router.tsx";
import { recall, remember } from "../../ui/tab-storage.ts";
import { readLink } from "./pasted.ts";

/** Stands in for sessionStorage where the browser blocks it. */
const inMemory = new Map<string, string>();

const keyOf = (reference: string): string => `manage-token:${reference}`;

export const managePath = (reference: string): string => `/manage/${reference}`;

/** The token goes in the fragment, which browsers send to no server. */
export const manageLink = (reference: string, token: string): string =>
  `${location.origin}${managePath(reference)}#token=${token}`;

/** Keeps a token for as long as this tab lives. */
export function rememberToken(reference: string, token: string): void {
  inMemory.set(reference, token);
  remember(keyOf(reference), token);
}

export function forgetToken(reference: string): void {
  inMemory.delete(reference);
  if (recall(keyOf(reference))) remember(keyOf(reference), null);
}

export const recallToken = (reference: string): string | null =>
  inMemory.get(reference) ?? recall<string>(keyOf(reference)) ?? null;

/** The token that the address brings, or else the one that it brought earlier. `owner` is whose token it is. */
export function useToken(owner: string | null, pathOf = managePath): string | null {
  const address = url.value;
  const { token } = readLink(address.search + address.hash);

  useLayoutEffect(() => {
    if (!token) return;
    if (owner) rememberToken(owner, token);
    navigate(owner ? pathOf(owner) : address.pathname, { replace: true });
  }, [address]);

  return token ?? (owner && recallToken(owner));
}

import { signal } from "@preact/signals";
import { api } from "../../api/client.ts";
import { keep, readKept } from "../parts/device-storage.ts";

export interface SavedDetails {
  name: string;
  email: string;
  phone: string;
}

/** Why the sign-in link that was just opened is of no use, for the page that it leads on to. */
export const linkRefusal = signal<string>();

/** Scripts cannot see the cookie, so this mark spares every other visitor a request. It grants nothing. */
const MARK = "signed-in";

export const markSignedIn = (isSignedIn: boolean): void => keep(MARK, isSignedIn ? "1" : null);

export const seemsSignedIn = (): boolean => Boolean(readKept(MARK));

/** The details of the guest who is signed in; null for anyone else, or if they cannot be had. */
export async function savedDetails(): Promise<SavedDetails | null> {
  const result = seemsSignedIn() ? await api("GET /api/account") : null;
  if (!result?.ok) return null;
  const { details } = result.data;
  markSignedIn(details !== null);
  return details && { name: details.name ?? "", email: details.email, phone: details.phone ?? "" };
}

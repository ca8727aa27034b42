import { api } from "../../api/client.ts";

export interface SavedDetails {
  name: string;
  email: string;
  phone: string;
}

/** Scripts cannot see the cookie, so this mark spares every other visitor a request. It grants nothing. */
const MARK = "signed-in";

export function markSignedIn(isSignedIn: boolean): void {
  try {
    if (isSignedIn) localStorage.setItem(MARK, "1");
    else localStorage.removeItem(MARK);
  } catch {
    // Where storage is blocked, the guest types their details.
  }
}

function isMarked(): boolean {
  try {
    return localStorage.getItem(MARK) !== null;
  } catch {
    return false;
  }
}

/** The details of the guest who is signed in; null for anyone else, or if they cannot be had. */
export async function savedDetails(): Promise<SavedDetails | null> {
  const result = isMarked() ? await api("GET /api/account") : null;
  if (!result?.ok) return null;
  const { details } = result.data;
  markSignedIn(details !== null);
  return details && { name: details.name ?? "", email: details.email, phone: details.phone ?? "" };
}

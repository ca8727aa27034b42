import { signal } from "@preact/signals";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { hasRole, type Role } from "../../domain/core/routes/endpoint.ts";
import { type Answer, api, type Result } from "../api/client.ts";
import { success } from "../api/result.ts";
import { watchFailures } from "../api/send.ts";
import { forgetChanges } from "./changes.ts";

/** Who is signed in. The credential itself is an HttpOnly cookie, which no script sees. */
export const member = signal<MemberView | null>(null);

/** False where no provider is set, so that no screen says that something was mailed. */
export const canMail = signal(true);

/** Why the sign-in form is shown, where there is something to say. */
export const farewell = signal<"ended" | "signedOut" | "notOnTeam" | "linkSpent" | null>(null);

/** Where Cloudflare Access ends its own session, which would otherwise sign the person straight back in. */
let signOutUrl: string | null = null;

export const mayActAs = (least: Role): boolean => member.value !== null && hasRole(member.value.role, least);

function leave(why: "ended" | "signedOut"): void {
  forgetChanges();
  if (member.value) farewell.value = why;
  member.value = null;
}

/** Any 401 brings back the sign-in form, whichever component asked. The address stays, so signing in resumes there. */
export function watchForLapse(): void {
  // A spent link says nothing of the session that the browser may have.
  watchFailures(({ status, reason }) => status === 401 && reason !== "sign_in_link_spent" && leave("ended"));
}

/** Finds out whether the browser is still signed in. It fails only where the server could not tell. */
export async function resume(): Promise<Result<null>> {
  const result = await api("GET /api/admin/me");
  if (result.ok) {
    member.value = result.data.member;
    signOutUrl = result.data.signOutUrl;
    canMail.value = result.data.canMail;
  } else if (result.reason === "not_on_team") farewell.value = "notOnTeam";
  return result.ok || result.status === 401 ? success(null) : result;
}

function enter(result: Result<Answer<"POST /api/session">>): Result<unknown> {
  if (result.ok) {
    canMail.value = result.data.canMail;
    member.value = result.data.member;
  }
  return result;
}

export const signIn = async (key: string): Promise<Result<unknown>> =>
  enter(await api("POST /api/session", { body: { key } }));

export async function signInByLink(token: string, staySignedIn: boolean): Promise<Result<unknown>> {
  const result = await api("POST /api/session/by-link", { body: { token, staySignedIn } });
  if (result.ok) {
    forgetChanges();
    forgetAll();
  }
  return enter(result);
}

/** So that the next person at this tab finds nothing of the last. */
function forgetAll(): void {
  try {
    sessionStorage.clear();
  } catch {
    // Blocked storage holds nothing.
  }
}

export async function signOut(): Promise<Result<unknown>> {
  const result = await api("DELETE /api/session");
  if (result.ok) {
    leave("signedOut");
    forgetAll();
  }
  if (result.ok && signOutUrl) location.assign(signOutUrl);
  return result;
}

import { signal } from "@preact/signals";
import { hasRole, type Role } from "../../../domain/api/endpoint.ts";
import type { MemberView } from "../../../domain/api/views.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { forgetChanges } from "../bookings/changes.ts";

/** Who is signed in. The credential itself is an HttpOnly cookie, which no script sees. */
export const member = signal<MemberView | null>(null);

/** Why the sign-in form is back, if someone was signed in on this page. */
export const farewell = signal<"ended" | "signedOut" | null>(null);

export const mayActAs = (least: Role): boolean => member.value !== null && hasRole(member.value.role, least);

function leave(why: "ended" | "signedOut"): void {
  forgetChanges();
  if (member.value) farewell.value = why;
  member.value = null;
}

/** Any 401 brings back the sign-in form, whichever component asked. The address stays, so signing in resumes there. */
export function watchForLapse(): void {
  const plainFetch = fetch;
  window.fetch = async (...request): Promise<Response> => {
    const response = await plainFetch(...request);
    if (response.status === 401) leave("ended");
    return response;
  };
}

/** Finds out whether the browser is still signed in. It fails only where the server could not tell. */
export async function resume(): Promise<Result<null>> {
  const result = await api("GET /api/admin/me");
  if (result.ok) member.value = result.data.member;
  return result.ok || result.status === 401 ? success(null) : result;
}

export async function signIn(key: string): Promise<Result<unknown>> {
  const result = await api("POST /api/session", { body: { key } });
  if (result.ok) member.value = result.data.member;
  return result;
}

export async function signOut(): Promise<Result<unknown>> {
  const result = await api("DELETE /api/session");
  if (result.ok) leave("signedOut");
  return result;
}

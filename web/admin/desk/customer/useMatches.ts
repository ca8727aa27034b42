import { LIMITS } from "../../../../domain/core/limits.ts";
import { type Answer, api, type Result } from "../../../api/client.ts";
import { type Load, useLoad } from "../../../ui/useLoad.ts";

const TYPING_PAUSE_MS = 150;
const LISTED = 8;

type Matches = Answer<"GET /api/admin/customers">;

/** Two letters are a whole name for some, and so is one kanji. */
export const isSearchable = (typed: string): boolean => typed.trim().length > 1 || /\p{sc=Han}/u.test(typed);

export const findCustomers = (typed: string, signal?: AbortSignal): Promise<Result<Matches>> =>
  api("GET /api/admin/customers", { query: { q: typed.slice(0, LIMITS.search), limit: LISTED }, signal });

/** The customers who match what is being typed. */
export function useMatches(typed: string): Load<Matches> {
  const q = typed.trim();
  return useLoad(
    (signal) =>
      isSearchable(q)
        ? new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS)).then(() => findCustomers(q, signal))
        : null,
    [q],
  );
}

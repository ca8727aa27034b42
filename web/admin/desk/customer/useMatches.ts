import { LIMITS } from "../../../../domain/core/limits.ts";
import { type Answer, api } from "../../../api/client.ts";
import { type Load, useLoad } from "../../../ui/useLoad.ts";

const TYPING_PAUSE_MS = 150;
const LISTED = 8;

/** Two letters are a whole name for some, and so is one kanji. */
export const isSearchable = (typed: string): boolean => typed.trim().length > 1 || /\p{sc=Han}/u.test(typed);

/** The customers who match what is being typed. */
export function useMatches(typed: string): Load<Answer<"GET /api/admin/customers">> {
  const q = typed.trim().slice(0, LIMITS.search);
  return useLoad(
    (signal) =>
      isSearchable(q)
        ? new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS)).then(() =>
            api("GET /api/admin/customers", { query: { q, limit: LISTED }, signal }),
          )
        : null,
    [q],
  );
}

import type { Failure } from "../../../api/result.ts";
import { type Problem, problemsOf, type Submission, useSubmit } from "../../../ui/useSubmit.ts";
import { useIsShown } from "../useIsShown.ts";
import { undoText } from "./strings.ts";
import { reportFailure, underWay } from "./undo.ts";

type Outcome = Problem[] | Failure | { ok: true } | undefined;

function firstProblem(outcome: Outcome): Problem | undefined {
  if (Array.isArray(outcome)) return outcome[0];
  return outcome?.ok === false ? problemsOf(outcome)[0] : undefined;
}

/**
 * `useSubmit` for an action that ends in the undo bar. Staff go on without waiting for it, so a failure that comes once
 * its form has closed is said in the bar, under `subject`.
 */
export function useUndoable(subject: string, action: () => Promise<Outcome>): Submission {
  const isShown = useIsShown();
  return useSubmit(async () => {
    const outcome = await underWay(action());
    const problem = firstProblem(outcome);
    if (problem && !isShown()) reportFailure(undoText.unfinished(subject, problem.message));
    return outcome;
  });
}

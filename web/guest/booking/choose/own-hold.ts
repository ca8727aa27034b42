// The guest's own hold takes a place like anyone's. The time step names it when it asks, so that it never reads as full.
import { useEffect, useState } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { unanswered } from "../../../api/send.ts";
import { choiceFor, draft, type Hold, isRunning, sharedHold } from "../../draft/draft.ts";

const withHolds = (use: (file: typeof import("./hold.ts")) => Promise<void>): void =>
  void import("./hold.ts").then(use, unanswered);

export function release(): void {
  if (draft.value.hold) withHolds((file) => file.releaseHold());
}

/** This tab's hold, or else the one that another tab left. It may be on another service that has the same people. */
export function useOwnHold(service: ServiceView): Hold | undefined {
  const { hold } = draft.value;
  const [elsewhere] = useState(() => (hold ? undefined : sharedHold()));
  useEffect(() => {
    if (!hold) return;
    const isChosen = hold.pickId === choiceFor(service).pickId;
    // Only a hold's answer has its token. Where the page was left before that came, the same request finds it.
    if (isChosen && !hold.isAnswered) withHolds((file) => file.holdChoice(service));
    if (!isChosen && !hold.isAnswered) release();
  }, []);
  const own = hold ?? elsewhere;
  return isRunning(own?.grant) ? own : undefined;
}

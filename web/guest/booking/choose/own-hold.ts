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

/** This tab's hold on the service, or else the one that another tab left. */
export function useOwnHold(service: ServiceView): Hold | undefined {
  const { hold } = draft.value;
  const [elsewhere] = useState(() => (hold ? undefined : sharedHold()));
  useEffect(() => {
    // A hold on another service may keep this one's person.
    if (hold?.wish.service !== service.slug) release();
    // The page was left before the answer came, and only the answer has the hold's token.
    else if (!hold.isAnswered && hold.pickId === choiceFor(service).pickId)
      withHolds((file) => file.holdChoice(service));
  }, []);
  const own = hold ?? elsewhere;
  return own?.wish.service === service.slug && isRunning(own.grant) ? own : undefined;
}

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { farewell, member } from "../../staff/session.ts";
import { useLeaveWarning } from "./useLeaveWarning.ts";

interface State<Saved, Draft> {
  /** What the form started from. */
  base: Saved;
  draft: Draft;
}

export interface Edit<Saved, Draft> extends State<Saved, Draft> {
  hasChanges: boolean;
  change: (part: Partial<Draft>) => void;
  /** Drops the draft, and starts from this version. */
  restart: (base: Saved) => void;
}

/** The edit that a lapsed sign-in cut short, kept for when its page is back. */
let interrupted: { path: string; state: unknown } | undefined;

/** What a page's one editor holds. Unsaved changes outlast a lapsed sign-in, and leaving asks first. */
export function useDraft<Saved, Draft extends object>(
  saved: Saved,
  draftOf: (saved: Saved) => Draft,
): Edit<Saved, Draft> {
  const startAt = (base: Saved): State<Saved, Draft> => ({ base, draft: draftOf(base) });
  const [state, setState] = useState(() =>
    interrupted?.path === location.pathname ? (interrupted.state as State<Saved, Draft>) : startAt(saved),
  );
  const hasChanges = JSON.stringify(state.draft) !== JSON.stringify(draftOf(state.base));
  useLeaveWarning(hasChanges);

  const unsaved = useRef<typeof interrupted>(undefined);
  unsaved.current = hasChanges ? { path: location.pathname, state } : undefined;
  useLayoutEffect(() => {
    interrupted = undefined;
    return () => {
      if (!member.value && farewell.value === "ended") interrupted = unsaved.current;
    };
  }, []);

  return {
    ...state,
    hasChanges,
    change: (part) => setState((now) => ({ ...now, draft: { ...now.draft, ...part } })),
    restart: (base) => setState(startAt(base)),
  };
}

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

/** The edits that a lapsed sign-in cut short, by their editor's name, kept for when their page is back. */
const interrupted = new Map<string, { path: string; state: unknown } | undefined>();

/** What an editor holds. Unsaved changes outlast a lapsed sign-in, and leaving asks first. A page's second has a `name`. */
export function useDraft<Saved, Draft extends object>(
  saved: Saved,
  draftOf: (saved: Saved) => Draft,
  name = "",
): Edit<Saved, Draft> {
  const startAt = (base: Saved): State<Saved, Draft> => ({ base, draft: draftOf(base) });
  const kept = interrupted.get(name);
  const [state, setState] = useState(() =>
    kept?.path === location.pathname ? (kept.state as State<Saved, Draft>) : startAt(saved),
  );
  const hasChanges = JSON.stringify(state.draft) !== JSON.stringify(draftOf(state.base));
  useLeaveWarning(hasChanges);

  const unsaved = useRef<typeof kept>(undefined);
  unsaved.current = hasChanges ? { path: location.pathname, state } : undefined;
  useLayoutEffect(() => {
    interrupted.delete(name);
    return () => {
      if (!member.value && farewell.value === "ended") interrupted.set(name, unsaved.current);
    };
  }, []);

  return {
    ...state,
    hasChanges,
    change: (part) => setState((now) => ({ ...now, draft: { ...now.draft, ...part } })),
    restart: (base) => setState(startAt(base)),
  };
}

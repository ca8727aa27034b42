import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SavedService } from "../../../domain/api/catalog.ts";
import { farewell, member } from "../../staff/session.ts";
import { localZone } from "../../strings/format.ts";
import { type Draft, draftOf, newDraft } from "./draft.ts";
import type { Setup } from "./load.ts";

interface Edit {
  /** The saved version that it started from. */
  base: SavedService | undefined;
  start: Draft;
  draft: Draft;
}

interface Editing extends Edit {
  hasChanges: boolean;
  change: (part: Partial<Draft>) => void;
  restart: (base: SavedService) => void;
}

/** The edit that a lapsed sign-in cut short, kept for when the form is back. */
let interrupted: Edit | undefined;

function editOf(base: SavedService | undefined, { services, resources }: Setup): Edit {
  const start = base ? draftOf(base) : newDraft((services[0] ?? resources[0])?.timezone ?? localZone);
  return { base, start, draft: start };
}

export function useEdit(saved: SavedService | undefined, setup: Setup): Editing {
  const [edit, setEdit] = useState(() =>
    interrupted && interrupted.base?.slug === saved?.slug ? interrupted : editOf(saved, setup),
  );
  const latest = useRef(edit);
  latest.current = edit;
  useLayoutEffect(() => {
    interrupted = undefined;
    return () => {
      if (!member.value && farewell.value === "ended") interrupted = latest.current;
    };
  }, []);
  return {
    ...edit,
    hasChanges: JSON.stringify(edit.draft) !== JSON.stringify(edit.start),
    change: (part) => setEdit((now) => ({ ...now, draft: { ...now.draft, ...part } })),
    restart: (base) => setEdit(editOf(base, setup)),
  };
}

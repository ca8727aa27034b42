import { useState } from "preact/hooks";
import type { ManualView } from "../../../domain/handbook/schemas.ts";
import { recall, remember } from "../../ui/tab-storage.ts";

export interface Ticks {
  /** The numbers of the steps that are done. */
  done: number[];
  set: (done: number[]) => void;
}

/** Kept in the tab, so that tomorrow starts empty, and by revision, so that no tick lands on a step that has changed. */
export function useTicks({ slug, revision }: ManualView): Ticks {
  const key = `ticks ${slug} ${revision}`;
  const [done, setDone] = useState(() => recall<number[]>(key) ?? []);
  return {
    done,
    set(numbers) {
      remember(key, numbers);
      setDone(numbers);
    },
  };
}

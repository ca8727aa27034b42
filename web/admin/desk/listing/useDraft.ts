import { useLayoutEffect, useState } from "preact/hooks";
import type { FieldProps } from "../../../ui/fields.tsx";
import { navigate } from "../../../ui/router.tsx";

const TYPING_PAUSE_MS = 300;

export interface Draft<Filters> {
  draft: Filters;
  change: (changes: Partial<Filters>) => void;
}

/** Filters as they are being typed. Once ready they go to the address, after a pause; and they follow it. */
export function useDraft<Filters>(
  filters: Filters,
  listAddress: (filters: Filters) => string,
  isReady: (draft: Filters) => boolean,
): Draft<Filters> {
  const [draft, setDraft] = useState(filters);
  const [address, wanted] = [listAddress(filters), listAddress(draft)];

  useLayoutEffect(() => {
    if (address !== wanted) setDraft(filters);
  }, [address]);

  // Not after the paint: on a slow device an earlier pause would end first, and its address undo what was typed since.
  useLayoutEffect(() => {
    if (address === wanted || !isReady(draft)) return;
    const timer = setTimeout(() => navigate(wanted, { replace: true }), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [address, wanted]);

  return { draft, change: (changes) => setDraft((typed) => ({ ...typed, ...changes })) };
}

export type BoundField = Omit<FieldProps<string>, "label">;

/** Ties a field to the filter of its name. */
export const fieldOf = <Filters extends Record<string, string | undefined>>(
  { draft, change }: Draft<Filters>,
  name: keyof Filters & string,
): BoundField => ({
  name,
  value: draft[name] ?? "",
  onChange: (value) => change({ [name]: value || undefined } as Partial<Filters>),
});

import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { navigate } from "../../../ui/router.tsx";
import { type Filters, listAddress } from "../search/filters.ts";

const TYPING_PAUSE_MS = 300;

/** A date field reports the years 0002, 0020 and 0203 on the way to 2038. */
const isHalfTyped = (date: string | undefined): boolean => date?.startsWith("0") ?? false;

export const endsFirst = ({ from, to }: Filters): boolean => Boolean(from && to && to < from && !isHalfTyped(to));

/** The filters as they are being typed. They go to the address after a pause, and follow it when it changes. */
export function useDraft(filters: Filters): [draft: Filters, change: (change: Partial<Filters>) => void] {
  const [draft, setDraft] = useState(filters);
  const address = listAddress(filters);
  const wanted = listAddress({ ...draft, q: draft.q?.trim() });

  useLayoutEffect(() => {
    if (address !== wanted) setDraft(filters);
  }, [address]);

  useEffect(() => {
    if (address === wanted || endsFirst(draft) || [draft.from, draft.to].some(isHalfTyped)) return;
    const timer = setTimeout(() => navigate(wanted, { replace: true }), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [address, wanted]);

  return [draft, (change) => setDraft((typed) => ({ ...typed, ...change }))];
}

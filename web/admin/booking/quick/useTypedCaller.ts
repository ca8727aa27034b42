import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Submission, useSubmit } from "../../../ui/useSubmit.ts";
import { findCustomers, isSearchable } from "../../desk/customer/useMatches.ts";
import { contactOfTyped } from "./gap.ts";

interface TypedCaller {
  /** For what stands in the search. */
  onType: (typed: string) => void;
  submission: Submission;
}

/** Lets the form's button take what was typed as a new caller, if it matches nobody. A match is never chosen unseen. */
export function useTypedCaller(booking: Submission, takeAsNew: (typed: string) => void): TypedCaller {
  const typed = useRef("");
  const [named, setNamed] = useState(0);
  // The form has the name only once it has been drawn again.
  useLayoutEffect(() => {
    if (named > 0) void booking.submit();
  }, [named]);

  const search = useSubmit(async () => {
    const asked = typed.current;
    const found = isSearchable(asked) ? await findCustomers(asked) : undefined;
    if (asked !== typed.current) return;
    if (!found?.ok || found.data.customers.length > 0) return booking.submit();
    typed.current = "";
    takeAsNew(asked);
    if (contactOfTyped(asked).name) setNamed((count) => count + 1);
  });

  return {
    onType(text) {
      typed.current = text.trim();
    },
    submission: { ...booking, submit: search.submit, busy: search.busy || booking.busy },
  };
}

import { navigate } from "../../ui/router.tsx";
import { draft, updateDraft } from "./draft.ts";
import { readPrefill } from "./prefill.ts";

/** Moves what the address brings into the draft, and leaves nothing personal in the address. */
export function arrive(): void {
  const address = new URL(location.href);
  if (!/^\/(book\b|$)/.test(address.pathname)) return;
  const { details, ...wishes } = readPrefill(new URLSearchParams(`${address.search}&${address.hash.slice(1)}`));
  // A request that may have booked must be repeated exactly as it was.
  if (!draft.value.attempt?.isUnanswered) updateDraft({ ...wishes, details: { ...draft.value.details, ...details } });

  address.searchParams.delete("name");
  address.searchParams.delete("email");
  if (address.hash.includes("=")) address.hash = "";
  if (address.pathname === "/" && address.searchParams.has("service")) address.pathname = "/book";
  navigate(address.href, { replace: true });
}

import { linkedDate } from "../../../domain/first-screen/link.ts";
import { navigate } from "../../ui/router.tsx";
import { draft, updateDraft } from "./draft.ts";

/** Moves what the address brings into the draft, and leaves nothing personal in the address. */
export function arrive(): void {
  const address = new URL(location.href);
  if (!/^\/(book\b|$)/.test(address.pathname)) return;
  const link = `${address.search}&${address.hash.slice(1)}`;
  const date = linkedDate(new URLSearchParams(link));
  const { attempt, links = [] } = draft.value;
  // A request that may have booked must be repeated exactly as it was.
  if (!attempt?.isUnanswered) {
    if (date) updateDraft({ date });
    if (/name|email|utm_/.test(link)) updateDraft({ links: [...links, link] });
  }

  address.searchParams.delete("name");
  address.searchParams.delete("email");
  if (address.hash.includes("=")) address.hash = "";
  if (address.pathname === "/" && address.searchParams.has("service")) address.pathname = "/book";
  navigate(address.href, { replace: true });
}

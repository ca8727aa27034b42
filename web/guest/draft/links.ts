import { draft, updateDraft } from "./draft.ts";
import { readPrefill } from "./prefill.ts";

/** Fills the form from the links that the guest came by. It waits until a form is near: the first screen has none. */
export function readLinks(): void {
  for (const link of draft.value.links ?? []) {
    const { details, ...campaign } = readPrefill(new URLSearchParams(link));
    updateDraft({ ...campaign, details: { ...draft.value.details, ...details }, links: undefined });
  }
}

import { navigate, url } from "../../../ui/router.tsx";
import { savedDetails } from "../../accounts/saved.ts";
import { draft, updateDraft } from "../../draft/draft.ts";
import { stepHref } from "../choose/steps.ts";
import { isReadyForReview } from "./details.ts";
import type { Lineup } from "./lineup.ts";
import { planOnOffer } from "./order.ts";

/** Fills in a subscriber's or signed-in guest's details, and passes over the form if it has nothing more to ask. */
export async function fillSavedDetails(lineup: Lineup): Promise<void> {
  const { details } = draft.value;
  if (details.name || details.email) return;
  const { href } = url.value;
  const saved = await (planOnOffer(lineup)?.details ?? savedDetails());
  // Whoever has begun to type, or has moved on, is left alone.
  if (!saved || draft.value.details !== details || url.value.href !== href) return;
  const { name, email, phone } = saved;
  const [service] = lineup;
  updateDraft({ isInstant: true, details: { ...details, name, email, phone: details.phone || phone } });
  if (!service.foldsReview && isReadyForReview(lineup)) navigate(stepHref(service, "review"), { replace: true });
}

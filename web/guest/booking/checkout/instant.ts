import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { navigate, url } from "../../../ui/router.tsx";
import { savedDetails } from "../../accounts/saved.ts";
import { draft, updateDraft } from "../../draft/draft.ts";
import { stepHref } from "../choose/steps.ts";
import { isReadyForReview } from "./details.ts";
import { planOnOffer } from "./order.ts";

/** Fills in a subscriber's or signed-in guest's details, and passes over the form if it has nothing more to ask. */
export async function fillSavedDetails(service: ServiceView): Promise<void> {
  const { details } = draft.value;
  if (details.name || details.email) return;
  const { href } = url.value;
  const saved = await (planOnOffer(service)?.details ?? savedDetails());
  // Whoever has begun to type, or has moved on, is left alone.
  if (!saved || draft.value.details !== details || url.value.href !== href) return;
  const { name, email, phone } = saved;
  updateDraft({ isInstant: true, details: { ...details, name, email, phone: details.phone || phone } });
  if (isReadyForReview(service)) navigate(stepHref(service, "review"), { replace: true });
}

import { useMemo } from "preact/hooks";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import type { PickedSlot } from "../../ui/schedule/SlotPicker.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { choiceFor, draft } from "../draft/draft.ts";
import { ownPlan, setOwnPlan } from "../plans/subscription/remembered.ts";
import { planToOffer } from "./plan-choice.ts";
import { savedDetails, seemsSignedIn } from "./saved.ts";

async function offerPlan(service: string, slot: PickedSlot, signal: AbortSignal): Promise<Result<null>> {
  const [details, own] = await Promise.all([savedDetails(), api("GET /api/account/subscriptions", { signal })]);
  if (!own.ok && own.status !== 401) return own;
  const best = own.ok ? planToOffer(own.data.subscriptions, { ...slot, service }) : undefined;
  if (best) {
    const { reference, terms, name, email, phone } = best.subscription;
    const subscriber = { name: name ?? "", email: email ?? "", phone: phone ?? "" };
    setOwnPlan({ reference, token: best.manageToken, terms, details: details ?? subscriber, isOffered: true });
  } else if (ownPlan()?.isOffered) setOwnPlan(null);
  return success(null);
}

/** A plan that the guest opened stands. So does that of a request that may have booked: its repeat must be the same. */
function needsOffer({ slug }: ServiceView): boolean {
  const plan = ownPlan();
  const isOpened = plan !== null && !plan.isOffered && plan.terms.services.includes(slug);
  return (seemsSignedIn() || Boolean(plan?.isOffered)) && !isOpened && !draft.value.attempt?.isUnanswered;
}

/** Finds a signed-in guest's plan for the time that they picked. True while it looks; a failure stops no booking. */
export function usePlanOffer(service: ServiceView): boolean {
  const { slot } = choiceFor(service);
  const inputs = [slot?.startsAt, slot?.durationMinutes];
  const isAsked = useMemo(() => slot !== undefined && needsOffer(service), inputs);
  const load = useLoad((signal) => (slot && isAsked ? offerPlan(service.slug, slot, signal) : null), inputs);
  return isAsked && load.loading;
}

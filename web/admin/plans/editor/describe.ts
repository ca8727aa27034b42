import type { PlanView } from "../../../../domain/plans/routes.ts";
import { formatZone } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { catalog } from "../../editing/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { planEditor as text } from "./strings.ts";

const yesOrNo = (isOn: boolean): string => (isOn ? catalog.yes : catalog.no);

/** Every setting under its field's label, for telling two people's edits apart. */
export function describePlan(plan: PlanView, currency: string): Description {
  const { quota, discount, price, billingPeriod } = plan;
  const money = (minor: number | undefined): string => (minor ? formatMoney(minor, currency) : "");
  return {
    [text.name]: plan.name,
    [text.description]: plan.description,
    [common.labels.timezone]: formatZone(plan.timezone),
    [text.active]: yesOrNo(plan.active),
    [text.requiresApproval]: yesOrNo(plan.requiresApproval),
    [text.services]: plan.serviceNames.join(", "),
    [text.quotaSizes.bookings]: String(quota?.bookings ?? ""),
    [text.quotaSizes.minutes]: String(quota?.minutes ?? ""),
    [text.quotaPer]: quota ? text.quotaPeriods[quota.per] : text.quotas.none,
    [text.percent]: String(discount?.percent ?? ""),
    [text.amountOff]: money(discount?.amountMinor),
    [text.creditReturnHours]: String(plan.creditReturnHours),
    [text.price]: money(price?.amountMinor),
    [text.signUpFee]: money(plan.signUpFeeMinor),
    [text.billingUnit]: `${text.billingUnits[billingPeriod.unit]} × ${billingPeriod.count}`,
    [text.trialDays]: String(plan.trialDays),
    [text.termMonths]: String(plan.termMonths ?? ""),
    [text.autoRenew]: yesOrNo(plan.autoRenew),
    [text.noticeDays]: String(plan.noticeDays),
  };
}

import type { JSX } from "preact";
import type { PlanView } from "../../../domain/plans/routes.ts";
import { formatMoney } from "../../language/money.ts";
import { formatNotice } from "../booking/notice-period.ts";
import { SummaryList } from "../SummaryList.tsx";
import { planTerms as words } from "./strings.ts";
import { formatDiscount, formatPlanPrice, formatQuota } from "./wording.ts";

const lines = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join("\n");

function termOf({ termMonths, autoRenew }: PlanView): string {
  if (termMonths === null) return words.untilCancelled;
  return autoRenew ? words.renews(termMonths) : words.ends(termMonths);
}

/** Nothing for a plan that simply runs out, which cancelling would not shorten. */
function cancellingOf({ termMonths, autoRenew, billingPeriod, noticeDays }: PlanView): string | null {
  if (termMonths !== null && !autoRenew) return null;
  const when = words.cancelsTo[termMonths !== null ? "term" : billingPeriod.unit === "once" ? "now" : "period"];
  return noticeDays > 0 ? words.withNotice(when, noticeDays) : when;
}

function creditsOf({ quota, creditReturnHours }: PlanView): string | null {
  const returned = creditReturnHours > 0 ? words.returnedUntil(formatNotice(creditReturnHours)) : words.returned;
  return quota && lines(quota.per !== "total" && words.noCarryOver, returned);
}

/** A plan in plain words. */
export function PlanTerms({ plan }: { plan: PlanView }): JSX.Element {
  const { labels } = words;
  const { price, signUpFeeMinor, trialDays } = plan;
  const fee = price && signUpFeeMinor > 0 && words.signUpFee(formatMoney(signUpFeeMinor, price.currency));
  return (
    <SummaryList
      rows={[
        { label: labels.price, value: lines(formatPlanPrice(plan), fee) },
        { label: labels.includes, value: formatQuota(plan) },
        { label: labels.services, value: lines(...plan.serviceNames) },
        { label: labels.bookingsCost, value: formatDiscount(plan) },
        { label: labels.credits, value: creditsOf(plan) },
        { label: labels.trial, value: trialDays > 0 && words.days(trialDays) },
        { label: labels.term, value: termOf(plan) },
        { label: labels.cancelling, value: cancellingOf(plan) },
        { label: labels.approval, value: plan.requiresApproval && words.needsApproval },
      ]}
    />
  );
}

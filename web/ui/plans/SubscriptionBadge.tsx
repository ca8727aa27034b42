import type { JSX } from "preact";
import type { SubscriptionStatus } from "../../../domain/plans/vocabulary.ts";
import { Icon, type IconName } from "../Icon.tsx";
import { planTerms } from "./strings.ts";
import "../StatusBadge.css";

const LOOKS: Record<SubscriptionStatus, [tone: string, icon: IconName]> = {
  requested: ["warn", "clock"],
  rejected: ["danger", "barred"],
  planned: ["neutral", "clock"],
  trial: ["good", "clock"],
  active: ["good", "check"],
  canceled: ["warn", "cross"],
  expired: ["neutral", "dash"],
  suspended: ["warn", "dash"],
};

export function SubscriptionBadge({ status }: { status: SubscriptionStatus }): JSX.Element {
  const [tone, icon] = LOOKS[status];
  return (
    <span class={`badge ${tone}`}>
      <Icon name={icon} />
      {planTerms.statuses[status]}
    </span>
  );
}

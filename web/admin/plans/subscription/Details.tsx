import type { ComponentChildren, JSX } from "preact";
import { formatZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { SubscriptionBadge } from "../../../ui/plans/SubscriptionBadge.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Card } from "../../desk/record/Card.tsx";
import { MailLink } from "../../desk/record/MailLink.tsx";
import { Change } from "../../desk/replay/Change.tsx";
import { FACTS, type Fact } from "./facts.ts";
import { isPast, type Moment, statesAt } from "./record.ts";
import { subscriptionText as text } from "./strings.ts";

/** The subscription just after the chosen event, with what that event changed marked. */
export function Details(moment: Moment): JSX.Element {
  const { before, after } = statesAt(moment);
  // The status follows the clock too, so the present may differ from the state after the last event.
  const shown = isPast(moment) ? after : moment.record.subscription;

  function describe({ key, wordsOf }: Fact): ComponentChildren {
    const words = wordsOf(shown);
    const plain = key === "email" && words ? <MailLink address={words} /> : words;
    const value = key === "status" ? <SubscriptionBadge status={shown.status} /> : plain;
    const isChanged = words === wordsOf(after) && words !== wordsOf(before);
    return isChanged ? <Change before={wordsOf(before)} after={value} /> : value;
  }

  return (
    <Card title={isPast(moment) ? text.after(moment.step) : text.now} isPast={isPast(moment)}>
      <SummaryList
        rows={[
          ...FACTS.map((fact) => ({ label: fact.label, value: describe(fact) })),
          { label: common.labels.timezone, value: formatZone(shown.timezone) },
        ]}
      />
    </Card>
  );
}

import { DRY_PROVIDER } from "../../../../domain/notices/settings.ts";
import type { SubscriptionEventView } from "../../../../domain/plans/routes.ts";
import type { SubscriptionEventType } from "../../../../domain/plans/vocabulary.ts";
import { formatMoney } from "../../../language/money.ts";
import { bookingText } from "../../booking/strings.ts";
import { LOOKS as BOOKING_LOOKS } from "../../desk/replay/looks.ts";
import type { Look, Stop } from "../../desk/replay/stop.ts";
import { trail } from "../../desk/replay/strings.ts";
import { actorOf, formatMoment, remarksOn } from "../../desk/replay/wording.ts";
import { FACTS } from "./facts.ts";
import { type Statement, statesAt } from "./record.ts";
import { subscriptionText as text } from "./strings.ts";

const LOOKS: Record<SubscriptionEventType, Look> = {
  ...BOOKING_LOOKS,
  approved: ["good", "check"],
  cancellation_revoked: ["accent", "left"],
  suspended: ["warn", "dash"],
  resumed: ["accent", "right"],
  invoiced: ["plain", "right"],
  invoice_paid: ["good", "check"],
};

const TITLES: Record<SubscriptionEventType, string> = { ...trail.events, ...text.events };

function describeInvoice({ data: { invoice, amountMinor, currency, method } }: SubscriptionEventView): unknown[] {
  return [
    invoice && text.invoices.numbered(invoice),
    amountMinor && currency && formatMoney(amountMinor, currency),
    method && bookingText.money.methods[method],
  ];
}

/** A subscription's events as replay shows them. */
export const stopsOf = (record: Statement): Stop[] =>
  record.events.map((event) => {
    const { before, after } = statesAt({ record, step: event.sequence });
    const facts = FACTS.map(({ key, label, wordsOf }) => ({
      key,
      label: key === "status" ? undefined : label,
      before: wordsOf(before),
      after: wordsOf(after),
    }));
    return {
      sequence: event.sequence,
      look: LOOKS[event.type],
      title: event.data.provider === DRY_PROVIDER ? trail.notMailed : TITLES[event.type],
      actor: actorOf(event),
      moment: formatMoment(event.at, after.timezone),
      differences: facts.filter((fact) => fact.before !== fact.after),
      remarks: [...describeInvoice(event), remarksOn(event, after.timezone)].filter(Boolean).join(" · "),
    };
  });

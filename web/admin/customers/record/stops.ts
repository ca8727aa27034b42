import type { CustomerEventView, CustomerTrail, CustomerView } from "../../../../domain/customers/routes.ts";
import type { CustomerEventType } from "../../../../domain/customers/vocabulary.ts";
import { localZone } from "../../../language/format.ts";
import { LOOKS as BOOKING_LOOKS } from "../../desk/replay/looks.ts";
import type { Look, Stop } from "../../desk/replay/stop.ts";
import { trail } from "../../desk/replay/strings.ts";
import { actorOf, formatMoment, remarksOn } from "../../desk/replay/wording.ts";
import { DETAIL_LABELS } from "../details/DetailsFields.tsx";
import { customersText } from "../strings.ts";

const text = customersText.history;

const LOOKS: Record<CustomerEventType, Look> = {
  ...BOOKING_LOOKS,
  note_removed: ["plain", "cross"],
  blocked: ["danger", "barred"],
  unblocked: ["good", "check"],
  merged: ["accent", "left"],
  merged_into: ["accent", "right"],
  unmerged: ["accent", "right"],
  unmerged_from: ["accent", "left"],
};

const TITLES: Record<CustomerEventType, string> = { ...trail.events, ...text.events };

function titleOf({ type, data }: CustomerEventView): string {
  if (!data.isAlert) return TITLES[type];
  return type === "note_added" ? text.alertAdded : text.alertRemoved;
}

/** Numbered from 1, though a trail that was erased begins later. */
export const stopsOf = ({ events, details }: CustomerTrail, { merged }: CustomerView): Stop[] =>
  events.map((event, index) => ({
    sequence: index + 1,
    look: LOOKS[event.type],
    title: titleOf(event),
    actor: actorOf(event),
    moment: formatMoment(event.at, localZone),
    differences: (event.data.fields ?? []).map((key) => ({
      key,
      label: DETAIL_LABELS[key],
      before: details[index - 1]?.[key] ?? null,
      after: details[index]?.[key] ?? null,
    })),
    remarks:
      merged.find(({ id }) => id === event.data.other)?.name ??
      remarksOn({ data: { reason: event.data.reason, text: event.data.text } }, localZone),
  }));

import { isRefusal } from "../../core/refusal.ts";
import type { Decision } from "../state/decision.ts";
import type { Draft } from "../state/events.ts";
import type { Changed } from "../state/vocabulary.ts";
import type { LinkNews } from "./link.ts";

const CHANGES: Partial<Record<Draft["type"], Changed>> = {
  link_replaced: "link",
  link_resent: "link",
  resized: "party",
  repriced: "price",
  answered: "answers",
};

function changesOf(event: Draft): Changed[] {
  if (event.type === "repriced" && event.data.place) return ["length", "price"];
  if (event.type !== "details_edited") return [CHANGES[event.type] ?? []].flat();
  return event.data.fields.flatMap((field) => (field === "email" ? "link" : field === "mode" ? "mode" : []));
}

/** Lists all that a command changed on the last event that changes any of it, when the booking is as it will stay. */
export function announced(decision: Decision, { isQuiet, linked = {} }: LinkNews = {}): Decision {
  if (isQuiet || isRefusal(decision)) return decision;
  const changes = [...new Set(decision.events.flatMap(changesOf))];
  const last = decision.events.findLast((event) => changesOf(event).length > 0);
  // Whatever else changed did so on this date alone, so the message lists no others.
  const dates = changes.length === 1 ? linked : linked.hasOtherDates && { hasOtherDates: true };
  const told = { changes, ...(changes.includes("link") && dates) };
  const events = decision.events.map((event) =>
    event === last ? ({ ...event, data: { ...event.data, ...told } } as Draft) : event,
  );
  return { ...decision, events };
}

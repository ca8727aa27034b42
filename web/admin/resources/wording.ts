import type { SavedResource } from "../../../domain/api/resources.ts";
import type { Rule } from "../../../domain/catalog/service.ts";
import { resources as text } from "../../strings/admin-resources.ts";
import { common } from "../../strings/common.ts";
import { formatZone } from "../../strings/format.ts";
import { formatHours, formatWeekdays } from "../availability/wording.ts";
import type { Description } from "../catalog/TheirChanges.tsx";
import type { Hours } from "../catalog/WeeklyHours.tsx";

/** A resource's hours are drawn and worded as a service's are, without the terms. */
export const ruleOf = (hours: Hours): Rule => ({
  ...hours,
  intervalMinutes: null,
  capacity: null,
  bufferBeforeMinutes: 0,
  bufferAfterMinutes: 0,
});

export function formatAvailable({ hours }: SavedResource): string {
  if (!hours) return text.always;
  return hours.map((row) => `${formatWeekdays(row.weekdays)} · ${formatHours(ruleOf(row))}`).join("\n") || text.never;
}

export const describeResource = (resource: SavedResource): Description => ({
  [text.name]: resource.name,
  [text.kind]: text.kinds[resource.kind],
  [common.labels.timezone]: formatZone(resource.timezone),
  [text.capacity]: String(resource.capacity),
  [text.available]: formatAvailable(resource),
});

import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import { dateIn, formatShortDate, formatZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { formatHours, formatRule } from "../parts/wording.ts";
import { availability } from "../strings.ts";
import { resources as text } from "./strings.ts";

export function formatAvailable({ hours }: SavedResource): string {
  if (!hours) return text.always;
  return hours.map(formatRule).join("\n") || text.never;
}

/** From today on, a line for each. */
export const formatShifts = ({ overrides, timezone }: SavedResource): string[] =>
  overrides
    .filter(({ date }) => date >= dateIn(Date.now(), timezone))
    .sort((a, b) => a.date.localeCompare(b.date))
    .map(
      ({ date, windows }) =>
        `${formatShortDate(date, "UTC")} · ${windows.map(formatHours).join(", ") || text.shifts.off}`,
    );

export const describeResource = (resource: SavedResource): Description => ({
  [text.name]: resource.name,
  [text.kind]: text.kinds[resource.kind],
  [common.labels.timezone]: formatZone(resource.timezone),
  [text.capacity]: String(resource.capacity),
  [availability.meeting.link]: resource.meetingUrl ?? "",
  [text.available]: formatAvailable(resource),
  [text.shifts.title]: formatShifts(resource).join("\n"),
});

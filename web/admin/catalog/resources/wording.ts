import type { SavedResource } from "../../../domain/api/resources.ts";
import { resources as text } from "../../strings/admin-resources.ts";
import { common } from "../../strings/common.ts";
import { formatZone } from "../../strings/format.ts";
import type { Description } from "../catalog/TheirChanges.tsx";
import { formatRule } from "../catalog/wording.ts";

export function formatAvailable({ hours }: SavedResource): string {
  if (!hours) return text.always;
  return hours.map(formatRule).join("\n") || text.never;
}

export const describeResource = (resource: SavedResource): Description => ({
  [text.name]: resource.name,
  [text.kind]: text.kinds[resource.kind],
  [common.labels.timezone]: formatZone(resource.timezone),
  [text.capacity]: String(resource.capacity),
  [text.available]: formatAvailable(resource),
});

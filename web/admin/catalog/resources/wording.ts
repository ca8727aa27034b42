import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import { formatZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { formatRule } from "../parts/wording.ts";
import { resources as text } from "./strings.ts";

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

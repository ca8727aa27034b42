import type { SavedResource } from "../../../../../domain/catalog/resource-routes.ts";
import type { Draft } from "../draft.ts";

export interface SectionProps {
  draft: Draft;
  change: (part: Partial<Draft>) => void;
  resources: SavedResource[];
  /** The short names in use; given only while this one's can still be chosen. */
  taken: string[] | undefined;
}

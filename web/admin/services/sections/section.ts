import type { SavedResource } from "../../../../domain/api/resources.ts";
import type { Draft } from "../draft.ts";

export interface SectionProps {
  draft: Draft;
  change: (part: Partial<Draft>) => void;
  resources: SavedResource[];
  /** The short names in use; null once this service has its own. */
  takenSlugs: string[] | null;
}

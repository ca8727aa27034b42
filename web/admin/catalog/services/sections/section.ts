import type { SavedService } from "../../../../../domain/catalog/schemas.ts";
import type { Setup } from "../../parts/setup.ts";
import type { Draft } from "../draft.ts";

/** What a draft is read against. */
export interface Surroundings {
  setup: Setup;
  /** What the form started from: the service, or what it is a copy of. */
  saved: SavedService | undefined;
}

export interface SectionProps extends Surroundings {
  draft: Draft;
  change: (part: Partial<Draft>) => void;
  /** The short names in use; given only while this one's can still be chosen. */
  taken: string[] | undefined;
}

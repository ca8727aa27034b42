export interface EmbeddingSettings {
  /** The sites that may show the booking pages in a frame. */
  origins: string[];
}

export const DEFAULT_EMBEDDING: EmbeddingSettings = { origins: [] };

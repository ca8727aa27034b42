export type EmbeddingSettings = object;

export const DEFAULT_EMBEDDING: EmbeddingSettings = {};

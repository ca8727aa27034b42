export const embeddingReasons = {};

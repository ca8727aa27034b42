import type { embeddingReasons as en } from "./embedding.en.ts";

export const embeddingReasons: typeof en = {};

import type { embeddingEndpoints } from "../../domain/api/embedding.ts";
import type { Handlers } from "../http/handler.ts";

export const embeddingHandlers: Handlers<typeof embeddingEndpoints> = {};

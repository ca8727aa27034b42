import type { feedReasons as en } from "./feeds.en.ts";

export const feedReasons: typeof en = {};

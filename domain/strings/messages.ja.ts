import type { messageReasons as en } from "./messages.en.ts";

export const messageReasons: typeof en = {};

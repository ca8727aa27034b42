import type { accountReasons as en } from "./accounts.en.ts";

export const accountReasons: typeof en = {};

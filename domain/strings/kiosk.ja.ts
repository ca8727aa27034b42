import type { kioskReasons as en } from "./kiosk.en.ts";

export const kioskReasons: typeof en = {};

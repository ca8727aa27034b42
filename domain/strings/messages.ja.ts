import type { messageReasons as en } from "./messages.en.ts";

export const messageReasons: typeof en = { no_message: "このメッセージは存在しないか、本文が消去されています。" };

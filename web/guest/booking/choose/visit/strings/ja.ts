import type { en } from "./en.ts";

export const ja: typeof en = {
  parts: "ご予約の内容",
  remove: (service) => `${service}を外す`,
  full: (limit) => `一度にご予約いただけるサービスは${limit}件までです。`,
};

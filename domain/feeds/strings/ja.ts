import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_calendar_entry: "仮押さえやキャンセル待ちは、予約になるまでカレンダーに追加できません。",
    no_feed: "このカレンダーフィードは見つかりません。無効にされた可能性があります。",
    no_feed_subject: "該当する担当者・部屋・設備が見つかりません。",
    too_many_feeds: "カレンダーフィードは{limit}件まで作成できます。先に不要なものを無効にしてください。",
  },
};

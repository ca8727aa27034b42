import type { en } from "./en.ts";

export const ja: typeof en = {
  offers: "案内中の枠",
  offersHint: "期限が近い順です。返事がなければ、人数が収まる次のお客様に案内します。",
  noOffers: "案内中の枠はありません。",
  lines: "順番待ち",
  linesHint: "順番は時間枠ごとです。時刻はサービスのタイムゾーンです。",
  noLines: "お待ちのお客様はいません。キャンセル待ちは、有効にしたサービスで受け付けます。",
  day: "日付とサービス",
  line: (day, service, waiters) => `${day}・${service}・${waiters}組待ち`,
  nobody: "お待ちのお客様はいなくなりました。",
  range: (first, last, total) => `${total}件中${first}～${last}件`,
  incomplete: "件数が多いため、直近の分のみ表示しています。",
};

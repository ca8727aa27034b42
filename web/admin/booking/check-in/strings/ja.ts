import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "予約番号を入力またはスキャンするか、予約の管理リンクを貼り付けてください。",
  checkedIn: (name) => `${name} 様のチェックインが完了しました。`,
  openBooking: "予約を開く",
  today: "本日の来店予定",
  count: (arrived, all) => `${all}件中${arrived}件がチェックイン済み`,
  empty: "本日の確定済みの予約はありません。",
  more: "続きを表示",
  checkInNamed: (name) => `${name} 様をチェックイン`,
  arrivedAt: (time) => `${time} 到着`,
  dueBy: (time) => `チェックイン期限 ${time}`,
};

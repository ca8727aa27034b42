import type { en } from "./en.ts";

export const ja: typeof en = {
  waiting: "承認待ち",
  waitingHint: "開始が早い順です。時刻は各サービスのタイムゾーンです。",
  noneWaiting: "承認待ちの予約はありません。",
  more: (shown) => `直近の${shown}件です。対応すると続きが表示されます。`,
  all: "すべて見る",
  misfits: "スケジュールに合わない予約",
  misfitsHint:
    "予約後に営業時間・休業・担当者が変更されたか、バックアップが復元されました。日時変更かキャンセルをするまで有効です。",
  noMisfits: "今後の予約はすべてスケジュールに合っています。",
  invitations: "お客様の返答待ち",
  invitationsHint: "招待したお客様からの返答を待っています。対応は不要です。",
};

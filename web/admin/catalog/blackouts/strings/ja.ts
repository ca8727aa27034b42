import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "休日、工事、休暇などを登録します。休業中は新規予約を受け付けません。既存の予約は残ります。",
  ahead: "現在と今後の休業",
  none: "休業の予定はありません。",
  past: "過去の休業",
  nonePast: "ありません。",

  addTitle: "休業の追加",
  target: "対象",
  everything: "すべて",
  length: "期間",
  wholeDays: "終日",
  betweenTimes: "時間を指定",
  firstDay: "開始日",
  lastDay: "終了日",
  startTime: "開始時刻",
  endTime: "終了時刻",
  reason: "理由",
  reasonHint: "スタッフにのみ表示されます。個人情報の消去の対象外のため、お客様の名前や情報は書かないでください。",
  inZone: (zone) => `日時は${zone}です。`,
  add: "休業を追加",
  added: (target, when) => `休業を追加しました：${target}、${when}`,
  problems: {
    firstDay: "開始日を入力してください",
    lastDay: "終了日は開始日以降にしてください",
    startTime: "開始時刻を入力してください（例：13:00）",
    endTime: "開始より後の時刻を入力してください（例：17:00）",
  },

  calledOff: "開催中止",
  lift: "解除",
  liftNamed: (target, when) => `休業を解除：${target}、${when}`,
  liftQuestion: "この休業を解除しますか？",
  liftText: "この時間の予約受付を再開します。",
  lifted: "休業を解除しました。",
};

import type { en } from "./en.ts";

export const ja: typeof en = {
  title: (count) => `${count}件の予約が条件に合わなくなります`,
  text: "保存しても予約はキャンセルされず、お客様にも通知されません。日時変更かキャンセルをするまで、そのまま残ります。",
  incomplete: "今後の予約が多いため、直近の予約のみ確認しました。",
  showAll: (count) => `${count}件すべて表示`,
  save: "このまま保存",
  reasons: {
    closed: "営業時間外です",
    blacked_out: "休業中です",
    off_duty: "担当者または部屋が対応できない時間です",
    staff_removed: "担当者がこのサービスから外れています",
    over_capacity: "定員を超えています",
    uncovered: "必要な担当者または部屋が埋まっています",
  },
};

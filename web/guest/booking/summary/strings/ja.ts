import type { en } from "./en.ts";

export const ja: typeof en = {
  standing: { past: "終了", missed: "ご来場なし", offered: "ご案内中", invited: "お返事待ち" },
  where: "場所",
  onThisDevice: (start, city) => `お使いの端末の時刻（${city}）では、${start}に始まります。`,
  withPerson: (name) => `担当：${name}`,
  map: "地図を開く",
  newTab: "（新しいタブで開きます）",
  arrival: "ご到着時のご案内",
  join: "ミーティングに参加",
  linkOnceConfirmed: "参加用のリンクは、ご予約の確定後にここに表示されます。",
  linkFromUs: "参加方法は別途ご案内します。",
  weCall: (phone) => (phone ? `${phone} にお電話します。` : "こちらからお電話します。"),
  youCall: "お時間になりましたら、お電話ください。",
};

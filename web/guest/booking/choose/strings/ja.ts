import type { en } from "./en.ts";

export const ja: typeof en = {
  progress: "予約の手順",
  steps: { service: "サービス", time: "日時", details: "入力", review: "確認" },

  serviceTitle: "サービスをお選びください",
  noServices: "現在、ご予約いただけるサービスはありません。",
  range: (from, to) => `${from}～${to}`,
  perPerson: (amount) => `1名 ${amount}`,
  needsConfirmation: "承認制",
  unknownServiceTitle: "このサービスはご予約いただけません",
  unknownServiceText: "リンクが古いか、受付を終了した可能性があります。",
  seePlans: "定額プラン・回数券を見る",
  seeServices: "サービス一覧を見る",

  timeTitle: "：日時の選択",
  from: (amount) => `${amount}～`,
  more: "続きを読む",
  less: "閉じる",
  addOns: (chosen) => (chosen ? `オプション（${chosen}）` : "オプション"),
  addService: "サービスを追加",
  changeServices: "選んだサービス",
};

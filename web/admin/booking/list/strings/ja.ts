import type { en } from "./en.ts";

export const ja: typeof en = {
  views: "よく使う表示",
  all: "すべて",
  today: "今日",
  upcoming: "今後",
  toConfirm: "承認待ち",
  searchExample: "お客様名・予約番号",

  guest: "お客様",
  booked: (date) => `${date}受付`,
  zoneNote: "時刻は各サービスのタイムゾーンです。",
  count: (count) => `予約${count}件`,
  none: "予約はまだありません。予約が入るとここに表示されます。",
  noMatch: "該当する予約はありません。",
  openBookingSite: "予約サイトを開く",
  welcome: {
    title: "まずはサービスを登録しましょう",
    explanation: "予約を受け付ける内容、所要時間、受付時間を設定すると、予約ページが使えるようになります。",
    askManager: "予約できるサービスがまだありません。マネージャーにサービスの追加を依頼してください。",
    addService: "最初のサービスを追加",
  },
};

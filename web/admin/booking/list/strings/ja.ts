import type { en } from "./en.ts";

export const ja: typeof en = {
  views: "よく使う表示",
  all: "すべて",
  today: "今日",
  upcoming: "今後",
  toConfirm: "承認待ち",
  exportCsv: "CSVを出力",

  search: "検索",
  searchExample: "お客様名・予約番号",
  filters: (count) => (count > 0 ? `絞り込み（${count}）` : "絞り込み"),
  anyService: "すべて",
  anyStatus: "すべて",
  from: "開始日",
  to: "終了日",
  endsFirst: "開始日以降にしてください",
  sort: "並び順",
  sorts: { created: "受付が新しい順", start: "開始が早い順" },
  clear: "絞り込みを解除",

  guest: "お客様",
  booked: (date) => `${date}受付`,
  zoneNote: "時刻は各サービスのタイムゾーンです。",
  count: (count) => `予約${count}件`,
  onPage: (count) => `このページに${count}`,
  none: "予約はまだありません。予約が入るとここに表示されます。",
  noMatch: "該当する予約はありません。",
  openBookingSite: "予約サイトを開く",
  welcome: {
    title: "まずはサービスを登録しましょう",
    explanation: "予約を受け付ける内容、所要時間、受付時間を設定すると、予約ページが使えるようになります。",
    askManager: "予約できるサービスがまだありません。マネージャーにサービスの追加を依頼してください。",
    addService: "最初のサービスを追加",
  },

  paging: "ページ送り",
  firstPage: "最初へ",
  previousPage: "前へ",
  nextPage: "次へ",
};

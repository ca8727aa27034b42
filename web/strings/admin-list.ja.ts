import type { en } from "./admin-list.en.ts";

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
  anyService: "すべてのサービス",
  anyStatus: "すべての状況",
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
  countOnPage: (count) => `このページに${count}件`,
  none: "予約はまだありません。予約が入るとここに表示されます。",
  noMatch: "該当する予約はありません。",
  openBookingSite: "予約サイトを開く",

  paging: "ページ送り",
  firstPage: "最初へ",
  previousPage: "前へ",
  nextPage: "次へ",
};

import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "各サービスの受付時間を、それぞれのタイムゾーンで表示します。",
  none: "サービスはまだありません。",
  inactive: "受付停止中",
  bookings: "予約一覧",
  bookingsOf: (service) => `${service}の予約一覧`,

  week: "毎週の営業時間",
  closed: "休業",
  range: (from, to) => `${from}～${to}`,
  midnight: "24:00",
  nextDay: (time) => `翌${time}`,
  every: (interval) => `${interval}ごとに開始`,
  capacity: { bookings: (count) => `同時に${count}件`, seats: (count) => `${count}席` },
  bufferBefore: (length) => `開始前に${length}確保`,
  bufferAfter: (length) => `終了後に${length}確保`,

  repeatedDate: "この日付はすでに登録されています。",
  sample: "これらはサンプルのサービスです。",
  ownBusiness: "自分のお店を設定する",
  overrides: "今後の特別営業日",
  blackouts: "今後の休業",
  noneAhead: "ありません。",
  everyService: "すべてのサービス",

  limits: "制限",
  lengths: (min, max, step, usual) => `${min}～${max}（${step}刻み、標準${usual}）`,
  parties: (min, max) => `${min}～${max}名`,
  days: (count) => `${count}日`,
  confirmation: "確定方法",
  byStaff: "スタッフが1件ずつ承認",
  atOnce: "自動",
  lead: "受付期限",
  leadOf: (length) => `${length}前まで`,
  untilStart: "開始まで",
  sameDay: "当日予約",
  sameDayUntil: (time) => `${time}まで受付`,
  horizon: "受付期間",
  horizonOf: (days) => (days === 0 ? "当日のみ" : `${days}日先まで`),
  noHorizon: "制限なし",
  changes: "お客様による変更",
  changesUntil: (length) => `開始の${length}前まで`,
  closedRange: (from, to) => `${from}～${to}`,

  meeting: {
    link: "ミーティングURL",
    fresh: "予約ごとに新しいルームを作る",
    freshHint:
      "{room} の部分が予約ごとに別の名前になります。Jitsiなど、新しいURLでそのままルームを開けるサービスが必要です。",
    example: "予約ごとのURLの例：",
  },

  weeklyHours: {
    hint: "24時間表記で入力します（1日の終わりは24:00）。終了が開始以前の場合は翌日扱いです。",
    numbered: (position) => `時間帯${position}`,
    weekdays: "曜日",
    start: "開始",
    end: "終了",
    overnight: "この時間帯は翌日に終了します。",
    add: "時間帯を追加",
  },
};

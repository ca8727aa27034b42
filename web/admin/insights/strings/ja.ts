import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "混み具合と売上、予約のその後を確認できます。",
  noServices: "サービスがまだありません。",
  show: "表示",
  allServices: "すべて",
  everyone: "全員",
  person: "担当者",
  periods: { today: "今日", week: "今週", past: "過去4週間", coming: "今後4週間", year: "過去12か月" },
  nothing: "この期間には、予約もキャンセル待ちもありません。",
  shareOf: (part, whole) => `${part} / ${whole}`,
  occupancy: {
    title: "稼働率",
    chart: "曜日・時間帯別の稼働率",
    hints: {
      all: "現在の担当者・部屋・営業時間で受けられる時間に対する、予約済みの時間の割合です。クラスは1件と数えます。",
      person: "現在の勤務時間に対する、予約済みの時間の割合です。",
      service:
        "受けられる時間に対する、予約済みの時間の割合です。担当者や部屋がほかの予約で埋まっている時間は除きます。",
    },
    hours: { bookings: (share) => `${share}時間`, seats: (share) => `延べ${share}時間` },
    hour: "時間帯",
    closed: "営業時間外",
    neverOpen: "この期間には予約を受けられる時間がありません。",
    inHours: "割合の代わりに時間数を表示する",
    outside: (hours) => `営業時間外の予約（${hours}）は図に含まれません。`,
    incomplete: "予約の時間帯が多いため、期間の終わりの分が含まれていません。期間を短くしてください。",
  },
  takings: {
    title: "売上",
    inCurrency: (currency) => `売上（${currency}）`,
    hint: "入金から返金を引いた額を、入金日・返金日で集計しています。チップは含みません。",
    none: "この期間に入金はありません。",
    withTips: (amount) => `ほかにチップ${amount}`,
    tips: "チップ",
  },
  shares: { people: "担当者別", services: "サービス別", bookings: "予約数" },
  cancelled: {
    title: "キャンセル",
    hint: "全予約のうちの件数を、利用日で集計しています。",
    none: "この期間にキャンセルはありません。",
  },
  noShows: {
    title: "無断キャンセル",
    hint: "全予約のうち、来店がなかった件数です。",
    none: "この期間に無断キャンセルはありません。",
  },
  waited: {
    title: "キャンセル待ちの需要",
    hint: "キャンセル待ちに登録した組数を、希望日で集計しています。",
    none: "この期間にキャンセル待ちはありません。",
    placed: (count) => `組（うち${count}組が予約成立）`,
  },
  columns: { dates: "期間", count: "件数", share: "割合", placed: "予約成立" },
};

import type { en } from "./en.ts";

export const ja: typeof en = {
  booked: "予約",
  requested: "予約リクエスト",
  today: (time) => `今日 ${time}`,
  yesterday: (time) => `昨日 ${time}`,
  with: (name) => `担当：${name}`,
  nobody: "なし",
  becomes: (before, after) => `${before} → ${after}`,

  slider: {
    title: "この日の履歴を再生",
    control: "表示する時点",
    previous: "前の変更",
    next: "次の変更",
    now: "現在",
    hint: (count) => `変更${count}件。左に動かして過去を表示`,
    none: "この日の予約はまだありません。",
    beginning: "最初の変更の前",
    asOf: (moment) => `${moment}時点`,
    andOthers: (name, count) => `${name} ほか${count}件`,
    latest: (change) => `直前の変更：${change}`,
    failed: "この日の変更を読み込めませんでした。",
    list: "この日の変更",
    instant: "表示する日時",
    incomplete: "件数が多いため、一部の変更は表示されません。",
  },

  news: {
    title: "前回からの変更",
    includeOwn: "自分の変更も表示",
    since: (moment) => `${moment}まで確認済み`,
    unseen: "新着",
    earlier: "確認済み",
    nothingNew: "新しい変更はありません。",
    more: "さらに前の変更を表示",
  },

  slot: {
    title: "この枠の履歴",
    before: "この枠の以前の予約",
    nobodyElse: "この枠にほかの予約が入ったことはありません。",
    none: "この枠に予約が入ったことはありません。",
    stillHere: "現在の予約",
    present: (standing) => `現在：${standing}`,
    incomplete: "件数が多いため、一部は表示されません。",
  },
};

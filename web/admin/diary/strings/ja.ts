import { figure } from "../../../language/figure.ja.ts";
import type { en } from "./en.ts";

export const ja: typeof en = {
  period: "期間",
  views: { day: "日", week: "週" },
  grouping: "表示単位",
  groupings: { service: "サービス", resource: "担当者・部屋" },
  today: "今日",
  earlier: { day: "前の日", week: "前の週" },
  later: { day: "次の日", week: "次の週" },
  date: "日付",
  timesIn: (zone) => `時刻は${zone}です`,
  clocksChange: (date) => `${date}に夏時間の切り替えがあります`,
  timeline: "タイムライン",
  now: "現在",
  dayTitle: (weekday, dayOfMonth) => `${dayOfMonth}日(${weekday})`,

  bookings: (count) => `予約${figure(count)}件`,
  booked: (percent) => `予約率${percent}%`,
  percent: (percent) => `${percent}%`,
  occupancy: "日ごとの予約率です。行を選ぶと、その週を表示します。",
  closed: "休業",
  away: "休み",
  timeOff: "休暇",
  seats: (taken, capacity) => (capacity === null ? `${figure(taken)}席` : `${figure(taken)}/${figure(capacity)}席`),
  unconfirmed: (count) => `未確定${figure(count)}件`,
  add: "＋ 新規予約",
  addTo: (lane, when) => `新規予約：${lane}、${when}`,
  legend: { confirmed: "確定", unconfirmed: "未確定", open: "営業中", outside: "時間外", closure: "休業・休暇" },

  noLanes: { service: "受付中のサービスはまだありません。", resource: "担当者・部屋も予約もまだありません。" },
  cut: "予約が多く、すべてを表示できません。遅い時間の予約は表示と集計から除いています。",
  guestsCut: (shown, total) => `${figure(total)}件中、最初の${shown}件です。`,
  noGuests: "この時間の予約はなくなりました。",
  toList: "一覧を開く",
  startOver: "今日に戻る",
};

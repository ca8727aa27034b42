import type { en } from "./en.ts";

export const ja: typeof en = {
  previousMonth: "前の月",
  nextMonth: "次の月",
  freeDay: (date) => `${date}、空きあり`,
  fullDay: (date) => `${date}、空きなし`,
  waitlistDay: (date) => `${date}、満席、キャンセル待ち可`,
  times: "空き時間",
  timeCount: (count) => `空き${count}件`,
  seatsLeft: (count) => `残り${count}席`,
  full: "キャンセル待ち",
  held: "仮押さえ中",
  gone: "受付終了",
  goneTime: (time) => `${time}は受付を終了しました`,
  noTimes: "この日は空きがありません。",
  nextFreeDay: "次の空き日を探す",
  noneUntil: (date) => `${date}まで空きがありません。`,
  searchAgain: "今日から探し直す",
  anyone: "指名なし",
  timesIn: (zone) => `時刻は${zone}です。`,
  suggestedZones: "候補",
  allZones: "すべてのタイムゾーン",
};

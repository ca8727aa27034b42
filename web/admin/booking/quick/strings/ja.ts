import type { en } from "./en.ts";

export const ja: typeof en = {
  title: "新規予約",
  time: "開始時刻",
  badTime: "9:30や14:05のように時刻を入力してください",
  chooseCaller: "一覧から顧客を選ぶか、末尾の「新規のお客様」を選んでください",
  findInstead: "顧客を検索する",
  anyone: "指名なし",
  otherServices: "その他のサービス",
  full: "この時間は満席です。",
  ownClass: "通常この時刻に始まるクラスはないため、新しいクラスになります。",
  otherTimes: "ほかの時間",
  noWaitlist: "このサービスはキャンセル待ちを受け付けていません。",
  waitsFor: (time) => `${time}のキャンセル待ちに登録できます。空きが出るとご案内します。`,
  cannotMail: "メール未登録のため、空きが出たら電話でお知らせください。",
  forGuest: (name) => `ご利用者：${name}`,
  wait: "キャンセル待ちに登録",
  more: "詳細",
  booked: (place) => `${place}で予約しました。`,
  bookedDates: (count, place) => `${place}から${count}回分を予約しました。`,
  invited: (place) => `${place}に招待しました。`,
  waiting: (when) => `${when}のキャンセル待ちに登録しました。`,
};

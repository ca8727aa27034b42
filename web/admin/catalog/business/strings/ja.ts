import type { en } from "./en.ts";

export const ja: typeof en = {
  title: "営業時間・タイムゾーン・通貨",
  intro: "新しいサービスと担当者の初期値になります。",
  kind: "業種",
  otherKind: "その他",
  kinds: {
    salon: "サロン",
    clinic: "クリニック",
    studio: "教室・スタジオ",
    consultant: "コンサルタント",
    rooms: "貸しスペース",
  },
  keepOwn: "既存のサービスと担当者のタイムゾーン・通貨は変わりません。",
  hours: "営業時間",
  applies: "サービスと担当者の時間も変更する",
  appliesTo: (names) => `現在の営業時間と同じもの：${names.join("、")}`,
  ownHours: (names) => `独自の時間があるため変更しないもの：${names.join("、")}`,
  week: "週間予定",
  save: "保存",
  saved: "営業時間・タイムゾーン・通貨を保存しました。",
};

import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "サービス間で共有され、二重に予約されることはありません。",
  none: "担当者・部屋はまだありません。ここで追加し、該当するサービスにチェックを入れてください。",
  add: "担当者・部屋を追加",
  toList: "担当者・部屋の一覧",
  kinds: { staff: "担当者", room: "部屋", equipment: "設備" },
  groups: { staff: "担当者", room: "部屋", equipment: "設備" },
  atOnce: (count) => `同時に${count}枠`,

  name: "名前",
  nameHint: "担当者の名前は、予約時にお客様に表示されます。",
  kind: "種類",
  capacity: "同時に対応できる枠数",
  capacityHint: "クラスは、人数にかかわらず1枠です。",
  available: "対応時間",
  always: "サービスの営業時間中いつでも",
  weekly: "毎週決まった時間",
  never: "対応不可（時間が未設定）",
  week: "週間予定",
  save: "保存",
  saved: (name) => `${name}を保存しました。`,
  missing: "担当者・部屋が見つかりません",

  more: "タイムゾーンと同時対応数",
  online: {
    title: "オンライン予約",
    hint: "この担当者のオンライン予約で、サービスのURLの代わりに使います。予約が確定したお客様にのみお知らせします。",
    none: "サービスのURLを使用",
    own: "本人のURLを使用",
  },
  services: {
    does: "担当するサービス",
    neededBy: "使用するサービス",
    neededHint: "チェックしたサービスの予約ごとに使用します。",
    none: "サービスはまだありません。追加する",
    archived: (name) => `${name}（アーカイブ済み）`,
    all: "すべて選択",
    clear: "すべて解除",
    unstaffed: (names) =>
      `ほかに担当者がいないため、担当者なしで予約できるようになります：${names.join("、")}。別の担当者を割り当てるか、アーカイブしてください。`,
    firstStaffed: (names) =>
      `これまで担当者のいなかったサービスです。今後はすべての予約をこの担当者が受け持ちます：${names.join("、")}`,
  },
  shifts: {
    title: "臨時シフト",
    hint: "臨時出勤、遅番、休みなど、その日だけの対応時間です。",
    numbered: (position) => `臨時シフト${position}`,
    add: "臨時シフトを追加",
    date: "日付",
    off: "終日休み",
    usually: (hours) => `この曜日の通常の時間：${hours.join("、")}`,
    usuallyOff: "この曜日は通常お休みです。",
    split: "休憩後の時間帯を追加",
    unsplit: "最後の時間帯を削除",
    outlasts: (names) => `次のサービスの営業時間外を含みます：${names.join("、")}`,
    opens: "このシフトの時間も営業し、お客様が予約できるようにする",
    unbound: (names) => `次の担当者は対応時間が決まっていないため、同じく予約できるようになります：${names.join("、")}`,
    shut: (names) =>
      `サービスに必要な次の部屋・設備は時間外です。それぞれに臨時シフトを追加してください：${names.join("、")}`,
    elsewhere: (names) =>
      `次のサービスはタイムゾーンが異なり、営業時間外を含みます。それぞれに特別営業日を追加してください：${names.join("、")}`,
    more: (count) => `ほか${count}件`,
  },

  usedByNamed: (services) => `使用するサービス：${services.join("、")}`,
  unused: "使用するサービスはまだありません。",
  timeOff: "休暇",
  noTimeOff: "休暇の予定はありません。",
  addTimeOff: "休暇を追加",

  remove: "削除",
  removeNamed: (name) => `${name}を削除`,
  removeQuestion: (name) => `${name}を削除しますか？`,
  removeText: "対応時間と休暇も削除されます。予約の履歴は残ります。",
  removeInUse: (name) => `${name}を削除するには、先にサービスのチェックをすべて外して保存してください。`,
  removed: (name) => `${name}を削除しました。`,
};

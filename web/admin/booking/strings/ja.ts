import type { en } from "./en.ts";

export const ja: typeof en = {
  title: (reference) => `予約 ${reference}`,
  notFoundTitle: "予約が見つかりません",
  notFoundText: "この番号の予約はありません。番号を確認するか、お客様の名前で検索してください。",
  guestTime: (when, zone) => `お客様の現地時間（${zone}）：${when}`,

  erased: {
    name: "消去済みのお客様",
    text: (when, by) => `個人情報は${when}に消去されました（${by}）。日時と履歴は残りますが、通知は送信されません。`,
  },

  reason: "理由",
  reasonHint: "お客様に表示され、履歴にも残ります。",
  confirm: { label: "承認", title: "この予約を承認しますか？", submit: "予約を承認", done: "予約を確定しました。" },
  reject: {
    label: "お断り",
    title: "この申し込みをお断りしますか？",
    submit: "お断りする",
    done: "申し込みをお断りし、枠を開放しました。",
  },
  cancel: {
    label: "キャンセル",
    title: "この予約をキャンセルしますか？",
    submit: "予約をキャンセル",
    done: "予約をキャンセルし、枠を開放しました。",
  },
  accept: {
    label: "代理で承諾",
    title: "お客様に代わってこの枠を予約しますか？",
    submit: "この枠を予約",
    done: "案内を承諾しました。",
  },
  remove: {
    label: "取り消し",
    title: "このお客様のキャンセル待ちを取り消しますか？",
    submit: "登録を取り消す",
    done: "キャンセル待ちを取り消しました。",
  },
  release: {
    label: "解除",
    title: "この仮押さえを解除しますか？",
    submit: "仮押さえを解除",
    done: "仮押さえを解除し、枠を開放しました。",
  },
  standing: {
    held: (until) => `お客様が入力中です。${until}まで仮押さえしています。`,
    abandoned: "仮押さえされましたが、予約には至りませんでした。",
    waiting: (position) => `キャンセル待ちの${position}番目です。`,
    offered: (until) => `空き枠を案内中です（${until}まで）。`,
  },
  move: { label: "日時変更", title: "予約日時の変更", submit: "日時を変更", done: "日時を変更しました。" },
  moveTo: (when) => `変更後：${when}`,
  chooseTime: "新しい日時を選んでください",
  edit: { label: "編集", title: "予約の編集", submit: "内容を保存", done: "内容を保存しました。" },
  partyNoNumber: "人数は数字で入力してください",
  partyBounds: (min, max) => `${min}～${max}名で指定します。`,
  reassign: { label: "担当変更", title: "担当者の変更", submit: "担当者を変更", done: "担当者を変更しました。" },
  newPerson: "新しい担当者",
  choosePerson: "担当者を選んでください",
  nowWith: (name) => `現在の担当者は${name}です。`,
  wholeClass: "クラスの担当者は1名のため、参加者全員の担当者が変わります。",
  resources: "部屋・設備",

  contact: {
    noName: "お客様の名前を入力してください",
    emailHint: "未入力の場合、お客様に通知は届きません。",
    noteHint: "お客様にも表示されます。",
  },

  notes: {
    title: "内部メモ",
    none: "メモはありません。",
    label: "新しいメモ",
    hint: "スタッフにのみ表示されます。あとから変更はできません。",
    empty: "メモを入力してください",
    submit: "メモを追加",
    erased: "このメモは消去されました。",
  },

  notifications: {
    title: "通知",
    none: "送信した通知はありません。",
    noneYet: "この時点で送信した通知はありません。",
    statuses: { sent: "送信済み", failed: "失敗", parked: "送信中止" },
    recipient: "宛先",
    subject: "件名",
    provider: "プロバイダー",
    attempt: "試行回数",
    error: "エラー",
    retry: "再送する",
    retried: "再送を受け付けました。結果はここに表示されます。",
    nothingToRetry: "再送する通知はありません。",
  },
};

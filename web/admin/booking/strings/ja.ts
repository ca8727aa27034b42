import type { en } from "./en.ts";

export const ja: typeof en = {
  erased: {
    name: "消去済みのお客様",
    text: (when, by) => `個人情報は${when}に消去されました（${by}）。日時と履歴は残りますが、通知は送信されません。`,
  },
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
  resources: "部屋・設備",

  contact: {
    noName: "お客様の名前を入力してください",
    emailHint: "未入力の場合、お客様に通知は届きません。",
    noteHint: "お客様にも表示されます。",
  },
  noShow: "無断キャンセル",
  noShowText: "期限までにチェックインがなかったため、残りの枠を開放しました。",
  invited: "招待中",
  invitedText: "お客様を招待しています。承諾または辞退されるまで枠を確保します。",
  acceptInvitation: {
    label: "代理で承諾",
    title: "お客様に代わって招待を承諾しますか？",
    submit: "招待を承諾",
    done: "招待を承諾しました。",
  },

  checkIn: {
    label: "チェックイン",
    title: "このお客様をチェックインしますか？",
    submit: "チェックインする",
    done: "チェックインしました。",
  },
  arrived: (when) => `${when}に到着`,
  dueBy: (when) => `期限：${when}`,

  series: {
    title: "定期予約",
    position: (number, count) => `全${count}回中${number}回目`,
    asOfNow: "現在の日程を表示しています。",
    scope: "対象の回",
    scopeHint: "すでに始まったほかの回は変わりません。",
    scopes: { one: "この回のみ", following: "この回以降", all: "すべての回" },
  },

  money: {
    title: "お支払い",
    price: "料金",
    owed: "請求額",
    balance: "残高",
    toPay: (amount) => `未払い ${amount}`,
    toRefund: (amount) => `要返金 ${amount}`,
    settled: "精算済み",
    fee: (amount) => `キャンセル料 ${amount}`,
    offline: "別途やり取りした金額を記録します。カードへの請求や返金は行われません。",
    amount: "金額",
    zero: "0より大きい金額を入力してください",
    tip: "チップ",
    tipOf: (amount) => `チップ ${amount}`,
    method: "方法",
    methods: { cash: "現金", card: "カード", transfer: "銀行振込", other: "その他" },
    note: "摘要",
    noteHint: "スタッフにのみ表示されます。",
    newTotal: (before, after) => `請求額は${before}から${after}に変わります。`,
  },
  passed: "予約日時を過ぎています",
  outcome: (name, message) => `${name}：${message}`,
  answeredAlready: (status) => `すでに承認待ちではありません。現在の状況は「${status}」です。`,
};

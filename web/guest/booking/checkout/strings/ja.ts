import type { en } from "./en.ts";

export const ja: typeof en = {
  held: "この時間を仮押さえしています。",
  timeLeft: (clock) => `残り ${clock}`,
  lapsed: "仮押さえの期限が切れました。空きがあれば、このままご予約いただけます。",
  isFull: "この時間は満席のため、キャンセル待ちでの受付となります。",

  detailsTitle: "お客様情報の入力",
  waitDetailsTitle: "お客様情報の入力（キャンセル待ち）",
  yourChoice: "ご予約内容",
  changeTime: "日時を変更",
  emailHint: "ご予約に関するご連絡をお送りします。",
  noteHint: "事前に伝えておきたいことがあればご記入ください。",
  consent: "予約の受付・管理のために、入力した情報が保存・利用されることに同意します。",

  reviewTitle: "ご予約内容の確認",
  willBePending: "このサービスは、スタッフの承認後に予約が確定します。それまでお時間は確保されます。",
  willVerify: "ログインされていない場合は、この後メールでお送りするリンクから確認が必要です。",
  submit: "予約を確定する",
  submitRequest: "予約を申し込む",
  submitting: "送信中…",
  waitReviewTitle: "キャンセル待ち内容の確認",
  willWait: "まだご予約ではありません。空きが出た場合、順番に期限付きでご案内します。",
  submitWait: "キャンセル待ちに登録",
  submittingWait: "登録中…",
  fieldProblem: (label, detail) => `${label}：${detail}`,
  inDoubt:
    "ご予約が完了したか確認できませんでした。内容を変えずに、もう一度ボタンを押してください。二重に予約されることはありません。",
  earlierInDoubt:
    "先ほどの送信で、ご予約が完了している可能性があります。変更した内容を送信する前に、メールをご確認ください。",

  repeat: {
    start: "毎週繰り返す",
    stop: "繰り返しをやめる",
    interval: "頻度",
    everyWeeks: (weeks) => (weeks === 1 ? "毎週" : `${weeks}週間ごと`),
    count: "回数",
    dates: (count) => `${count}回`,
    taken: (when) => `${when}はすでに埋まっています。`,
    notOffered: (when) => `${when}は受け付けておりません。`,
    nothingBooked: "ご予約はまだ成立していません。",
    unavailable: "予約不可",
    skip: (count) => (count === 1 ? "この日を除く" : `この${count}日分を除く`),
    skipped: "除外",
    confirmed: (count) => `全${count}回のご予約が確定しました。日時の変更やキャンセルは、各日付から行えます。`,
    linkText: "すべての回のご予約を確認できます。リンクがあれば誰でも変更できるため、他の方には教えないでください。",
  },

  lostTitle: "この時間はご予約いただけなくなりました",
  lostText: (when) => `${when}のご予約をお取りできませんでした。`,
  detailsKept: "入力内容は残っています。別の日時をお選びください。",
  waitInstead: "この時間のキャンセル待ちができます。空きが出た場合、順番にご案内します。",
  waitForIt: "キャンセル待ちをする",
  nearest: "近い空き時間",
  noneNear: "前後に空き時間はありません。",
  seeCalendar: "カレンダーを見る",

  confirmedTitle: "ご予約が完了しました",
  confirmedText: "ご予約が確定しました。当日お待ちしております。",
  pendingTitle: "お申し込みを受け付けました",
  pendingText: "ご予約はまだ確定していません。スタッフが確認する間、お時間は確保されます。",
  verifyTitle: "メールをご確認ください",
  verifyText: (email, when) =>
    `ご予約はまだ完了していません。${email} にお送りしたリンクを開き、${when}までに確定してください。それまでお時間を仮押さえしています。`,
  verifyLinkText: "ご予約の表示と仮押さえの解除ができます。確定にはメールのリンクをお使いください。",
  waitingTitle: "キャンセル待ちに登録しました",
  waitingText: "ご予約はまだ成立していません。空きが出ましたら、メールと予約ページでお知らせします。",
  waitingUnmailed:
    "ご予約はまだ成立していません。メールは届きませんので、下のリンクを保存し、予約ページで空きのご案内をご確認ください。",
  position: "お待ちの順番",
  offeredTitle: "空きが出ました",
  offeredText: "期限まで枠を確保しています。ご案内を開き、予約するか辞退するかをお選びください。",
  seeOffer: "ご案内を見る",
  waitLinkText:
    "順番の確認、空き枠の予約、キャンセル待ちの取り消しができます。リンクがあれば誰でも操作できるため、他の方には教えないでください。",
  changedTitle: "ご予約内容",
  linkTitle: "このリンクを保存してください",
  linkText:
    "ご予約の確認・日時変更・キャンセルができます。リンクがあれば誰でも操作できるため、他の方には教えないでください。",
  copyLink: "リンクをコピー",
  manageBooking: "予約を確認・変更",
  bookAnother: "続けて予約する",
};

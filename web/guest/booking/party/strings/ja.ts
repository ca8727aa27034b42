import type { en } from "./en.ts";

export const ja: typeof en = {
  account: {
    title: "料金",
    fee: "キャンセル料",
    paid: "お支払い済み",
    toPay: "未払い額",
    toRefund: "返金予定額",
    settled: "お支払いの残りはありません。",
    offline: "お支払いと返金はスタッフが承ります。このページで決済は行われません。",
    feeStays: (fee) =>
      `キャンセルされる場合は${fee}以上のキャンセル料がかかります。日時や内容を変更しても、この金額は下がりません。`,
    creditStays: "キャンセルされても、プランの利用枠は戻りません。日時や内容を変更しても同じです。",
    unchanged: (total) => `${total}（変更なし）`,
  },
  answers: "ご回答",

  edit: {
    action: "内容を変更",
    title: "ご予約内容の変更",
    lead: "保存するまで、ご予約は変わりません。",
    range: (min, max) => `ご本人を含めて${min}～${max}名です。`,
    badParty: (min, max) => `人数は${min}～${max}で入力してください`,
    newPrice: "変更後の料金",
    before: (total) => `変更前：${total}`,
    noPriceYet: "変更後の料金をご確認のうえ、もう一度お試しください",
    save: "変更を保存",
    discard: "保存せずに戻る",
    done: "変更を保存しました。",
  },

  cancel: {
    which: "キャンセルする日程",
    scopes: { one: "この回のみ", following: "この回以降", all: "すべての回" },
    dates: "キャンセルする回数",
    free: "なし",
    refund: "返金額",
    holdsUntil: (deadline) => `この金額は${deadline}まで有効です。`,
    credit: "プランの利用枠",
    creditReturns: "戻ります",
    losesCredit: (dates) =>
      dates === 1
        ? "期限を過ぎているため、プランの利用枠は戻りません。このご予約は利用済みとして数えられます。"
        : "期限を過ぎている回があります。その回の利用枠は戻らず、利用済みとして数えられます。",
    creditChanged: "利用枠が戻る期限を過ぎたため、まだキャンセルしていません。ご確認のうえ、もう一度お試しください",
    noTermsYet: "キャンセルの条件をご確認のうえ、もう一度お試しください",
    feeChanged:
      "キャンセル料が変わったため、まだキャンセルしていません。新しい金額をご確認のうえ、もう一度お試しください",
    done: (dates) => `${dates}回分のご予約をキャンセルしました。`,
  },

  series: { title: "定期予約", dates: (count) => `全${count}回`, current: "表示中" },

  participants: {
    title: "参加者",
    empty: "ご一緒の方を招待できます。招待された方には、出欠を回答するための専用リンクが届きます。",
    statuses: { invited: "未回答", accepted: "参加", declined: "不参加" },
    erased: "お名前は消去済み",
    online: "オンラインで参加",
    mayEdit: "本人による情報の変更を許可",
    add: "参加者を招待",
    send: "招待を送る",
    nameMissing: "お名前を入力してください",
    emailMissing: "メールアドレスを入力してください",
    grows: (size) => `人数が${size}名に増えます。`,
    costs: (more, total) => `${more}が加算され、合計は${total}になります。`,
    full: "人数が上限に達しています。",
    added: (name) => `${name}様を招待しました。`,
    changeTitle: (name) => `${name}様の情報を変更`,
    emailFixed: "メールアドレスを変える場合は、削除してから招待し直してください。",
    changed: (name) => `${name}様の情報を保存しました。`,
    remove: "削除",
    removeTitle: (name) => `${name}様を削除しますか？`,
    removeWarning: "この方のリンクは使えなくなります。人数と料金は、ご予約内容を変更するまで変わりません。",
    removeConfirm: "削除する",
    removed: (name) => `${name}様を削除しました。`,
  },

  invited: {
    title: "ご予約のご招待",
    text: "スタッフがこの枠を確保しています。ご予約されるかどうか、お知らせください。",
    note: "お客様のお返事をお待ちしています。",
    declinedNote: "このご招待は成立しませんでした。",
    accept: "招待を受ける",
    accepted: "ご予約が確定しました。",
    decline: "招待を辞退する",
    question: "ご招待を辞退しますか？",
    warning: "この枠は他のお客様に開放されます。辞退に料金はかかりません。",
    confirm: "辞退を確定する",
    dismiss: "辞退しない",
    declined: "ご招待を辞退しました。",
  },

  checkIn: {
    title: "チェックイン",
    text: "ご到着の際に、このコードまたは予約番号をご提示ください。",
    code: "予約番号のQRコード",
    by: (deadline) => `${deadline}までにチェックインがない場合、無断キャンセルとなります。`,
    done: (when) => `${when}にチェックインしました。`,
    noShow: "期限までにチェックインがなかったため、このご予約は終了しました。",
  },

  history: {
    noShow: "チェックインなしで終了",
    party: (from, to) => `${from}名から${to}名へ`,
    total: (total) => `変更後の合計：${total}`,
    fee: (fee) => `キャンセル料：${fee}`,
    methods: { cash: "現金", card: "カード", transfer: "銀行振込", other: "" },
  },

  invitation: {
    title: "ご招待",
    from: (name) => `${name}様からのご招待です。`,
    answer: "出欠のご回答",
    standing: { invited: "参加されますか？", accepted: "「参加」で承りました。", declined: "「不参加」で承りました。" },
    mayChange: "ご回答は同じリンクから変更できます。",
    over: "このご予約は終了しているため、ご回答は不要です。",
    details: "お客様の情報",
    online: "オンラインで参加する",
    attends: "参加方法",
    askHost: "変更をご希望の場合は、招待した方にご連絡ください。",
    wrongTitle: "このリンクでは招待を開けません",
    wrongText:
      "メールのリンクをもう一度開いてください。開けない場合は招待が取り消された可能性がありますので、招待した方にご確認ください。",
  },
};

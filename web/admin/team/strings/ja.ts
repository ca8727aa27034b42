import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "スタッフはリンクでログインし、プログラムはキーを使います。予約への操作は名前付きで記録されます。",
  empty: "メンバーが未登録のため、全員が共有シークレットでログインし、「Admin」として記録されます。",
  you: "（自分）",
  opensOn: (person) => `${person}の予定`,
  standing: {
    invited: (date) => `招待中（リンクは${date}まで有効）`,
    signedIn: (date) => `リンクでの最終ログイン：${date}`,
    lapsed: "未ログイン（招待は無効になりました）",
    key: (date) => `キー発行日：${date}`,
  },
  actionOn: (action, name) => `${action}：${name}`,

  role: "権限",
  rights: {
    staff: "予約の閲覧と対応ができます。",
    manager: "予約の対応、サービスと営業時間の編集、CSVの入出力ができます。",
    admin: "チームの管理を含め、すべての操作ができます。",
  },
  person: "予約表で最初に表示する担当者",
  nobody: "全員",
  nameMissing: "名前を入力してください",
  emailMissing: "メールアドレスを入力してください",

  details: {
    invite: {
      title: "スタッフを招待",
      confirm: "招待を送信",
      emailHint: "招待とログイン用のリンクが、このアドレスに届きます。",
    },
    inviteByHand: {
      confirm: "リンクを表示",
      emailHint: "このサイトはメールを送信しないため、本人に渡すリンクを表示します。",
    },
    program: {
      title: "プログラムを追加",
      confirm: "追加してキーを表示",
      emailHint: "メールは送信されません。Cloudflare Accessでは、このアドレスでログインできます。",
    },
    edit: {
      title: (name) => `${name}の編集`,
      confirm: "保存",
      emailHint: "変更するとログアウトされ、未使用のリンクも無効になります。",
    },
  },
  edit: "編集",
  saved: (name) => `${name}の変更を保存し、反映しました。`,

  invite: "招待",
  newLink: "リンクを再発行",
  inviteTitle: (name) => `${name}のログイン用リンクを発行しますか？`,
  inviteText: (email) => `${email}に送信します。以前のリンクは無効になります。`,
  inviteByHandText: "このサイトはメールを送信しないため、本人に渡すリンクを表示します。以前のリンクは無効になります。",
  firstInvitation: (email) => `今後は、${email}宛てのメールを読める人がこのメンバーとしてログインできます。`,
  invited: (email, days) => `${email}に招待を送信しました。${days}日間有効です。`,
  handOver: {
    title: (name) => `${name}のログイン用リンク`,
    noMail: "このサイトはメールを送信しません。",
    failed: "メールを送信できませんでした。",
    terms: (days) =>
      `今すぐリンクをコピーし、本人だけに渡してください。${days}日以内に1回だけ使えます。再表示はできません。`,
    copy: "リンクをコピー",
  },

  firstKey: {
    action: "キーを発行",
    title: (name) => `${name}のキーを発行しますか？`,
    text: "キーがあればメールなしでログインでき、プログラムもこのメンバーの名前と権限で操作できます。",
  },
  replaceKey: {
    action: "キーを再発行",
    title: (name) => `${name}のキーを再発行しますか？`,
    text: "古いキーと未使用のリンクはすぐに無効になり、ログイン中の他のブラウザーはログアウトされます。",
  },

  signOut: "全端末からログアウト",
  signOutTitle: (name) => `${name}をすべての端末からログアウトさせますか？`,
  signOutText:
    "端末を紛失したときに使います。未使用のリンクも無効になります。新しいリンクかキーで、再度ログインできます。",
  signOutSelf: "ご自身のアカウントです。このブラウザーはログインしたままになります。",
  signedOut: (name) => `${name}のログインとリンクを無効にしました。`,

  revoke: "利用停止",
  revokeTitle: (name) => `${name}の利用を停止しますか？`,
  revokeText: "すぐにログアウトされ、以後ログインできません。操作履歴の名前は残ります。",
  revokeSelf: "ご自身のアカウントです。再度ログインするには、共有シークレットか他の管理者の操作が必要です。",
  revoked: (name) => `${name}の利用を停止しました。`,

  secret: {
    title: (name) => `${name}のキー`,
    text: "今すぐコピーし、本人だけに渡してください。再表示はできませんが、再発行はできます。",
    copy: "キーをコピー",
    done: "控えました",
  },
};

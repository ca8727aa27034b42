import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_credentials: "ログインするか、有効なキーを送信してください。",
    role_too_low: "{role}の権限が必要です。",
    no_member: "メンバーが見つかりません。",
    email_on_team: "このメールアドレスのメンバーはすでにいます。",
    team_full: "メンバーは{limit}名までです。",
    not_on_team:
      "Cloudflare Accessでは認証されましたが、メールアドレスがチームに未登録です。管理者に追加を依頼してください。",
    no_person_to_link: "「担当者・部屋」にこの担当者は登録されていません。",
  },
  signInMail: {
    subject: "スタッフログイン用のリンク",
    opening: "下のリンクから予約表にログインできます。リンクは{minutes}分以内に1回だけ使えます。",
    unasked: "リンクは他の方に渡さないでください。お心当たりがない場合は、このメールを破棄してください。",
    action: "ログイン",
  },
  invitationMail: {
    subject: "{business}のチームへの招待",
    unnamedBusiness: "予約サイト",
    greeting: "{name} 様",
    opening: "{inviter}さんから、{business}の予約表を使うための招待が届きました。",
    terms:
      "下のリンクからログインできます。{days}日以内に1回だけ使えますので、他の方に渡さないでください。次回からは、ログイン画面でこのメールアドレスを入力すると新しいリンクが届きます。",
    action: "招待を受けてログイン",
  },
};

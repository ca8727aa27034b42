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
  },
};

import type { teamReasons as en } from "./en.ts";

export const teamReasons: typeof en = {
  no_member: "メンバーが見つかりません。",
  email_on_team: "このメールアドレスのメンバーはすでにいます。",
  team_full: "メンバーは{limit}名までです。",
  not_on_team:
    "Cloudflare Accessでは認証されましたが、メールアドレスがチームに未登録です。管理者に追加を依頼してください。",
  too_many_requests: "アクセスが集中しています。{seconds}秒後にもう一度お試しください。",
  too_many_repeats: "同じ内容が繰り返し送信されました。少し待ってからお試しください。",
  too_many_guesses: "ログインの失敗が続きました。{seconds}秒後にもう一度お試しください。",
};

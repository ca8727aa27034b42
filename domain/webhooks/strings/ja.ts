import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_webhook: "該当する Webhook の送信先はありません。",
    too_many_webhooks: "Webhook の送信先は{limit}件まで登録できます。",
    webhook_bad_url: "https:// で始まる URL 全体を入力してください。",
    webhook_not_https: "URL は https:// で始めてください。",
    webhook_credentials: "URL からユーザー名とパスワードを削除してください。",
    webhook_not_public: "公開されているドメイン名を指定してください。IP アドレス、内部用や特殊用途の名前は使えません。",
    webhook_not_wanted: "送信先が一時停止中か、このイベントを受け取らない設定のため、送信できません。",
  },
};

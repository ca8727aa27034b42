import type { en } from "./en.ts";

export const ja: typeof en = {
  link: {
    title: "専用リンク",
    text: "このページを開くために保存してください。リンクがあれば誰でもご予約を確認・変更できます。",
    copy: "リンクをコピー",
    show: "リンクを表示",
  },
  problems: {
    noName: "お名前を入力してください",
    noEmail: "メールアドレスを入力してください",
    badEmail: "メールアドレスは name@example.com の形式で入力してください",
    noPhone: "お電話を差し上げるため、電話番号を入力してください",
    badPhone: "電話番号を数字で入力してください",
    noConsent: "お進みいただくには、情報の利用への同意が必要です",
  },
  reason: "理由",
};

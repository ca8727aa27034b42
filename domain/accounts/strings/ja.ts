import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    sign_in_link_spent: "このリンクは使用済みか、有効期限が切れています。新しいリンクをお申し込みください。",
    guest_signed_out: "ログアウトしています。ログイン用のリンクをもう一度お申し込みください。",
    too_many_sign_in_links: "リンクのお申し込みが多すぎます。{minutes}分後にもう一度お試しください。",
  },
  signInMail: {
    subject: "予約一覧へのログイン用リンク",
    opening: "下のリンクからログインすると、ご予約を確認できます。リンクは{minutes}分以内に1回だけ使えます。",
    unasked: "リンクは他の方に渡さないでください。お心当たりがない場合は、このメールを破棄してください。",
    action: "予約一覧を見る",
  },
};
